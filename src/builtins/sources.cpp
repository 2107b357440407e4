#include "builtins/sources.hpp"

#include <filesystem>

#include "builtins/message_counts.hpp"
#include "builtins/options.hpp"
#include "builtins/registry.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/system_access.hpp"
#include "builtins/text.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

void Sources::open(Atom file, Atom owner, Term stream) {
  open_.push_back({machine_.heap.atoms.pin(file), owner, StoredTerm(machine_.heap, stream)});
  current().origin.file = file;
  kept_ = &texts_[file];
  kept_->clear();
}

void Sources::close() {
  if (is_loading()) open_.pop_back();
  const auto outer = is_loading() ? texts_.find(current().file) : texts_.end();
  kept_ = outer == texts_.end() ? nullptr : &outer->second;
}

Source& Sources::current() {
  if (!is_loading()) throw existence_error("load_context", atom::nil);
  return open_.back();
}

InputStream& Sources::input() {
  return service<StreamTable>(machine_).input(current().stream.get());
}

void Sources::consume(InputStream& stream, std::size_t bytes) {
  if (kept_ != nullptr) {
    kept_->append(stream.lookahead().substr(0, bytes));
    if (kept_->size() > longest_kept && stream.can_reposition && !stream.file_name.empty()) {
      texts_.erase(current().file);
      kept_ = nullptr;
    }
  }
  stream.consume(bytes);
  current().consumed += bytes;
}

std::optional<std::string> Sources::text(Atom file) {
  Heap& heap = machine_.heap;
  if (const auto kept = texts_.find(file); kept != texts_.end()) {
    if (!is_loading() || current().file != file) return kept->second;
    return kept->second + std::string(input().lookahead());
  }
  if (!service<SystemAccess>(machine_).allowed) return std::nullopt;
  try {
    return InputStream(heap, open_file(std::string(heap.text(file)), OpenMode::read)).read_rest();
  } catch (const std::system_error&) {
    return std::nullopt;
  }
}

namespace {

// '$find_source'(+Path, +Directory, -File): the absolute name of the program that Path means.
// Only if there is no such file may it be a folder's.
bool find_source(Args args) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::path named = fs::path(file_path(args, 1)) / file_path(args, 0);
  const std::string base = fs::absolute(named, ignored).lexically_normal().string();
  for (const char* extension : {".pl", ".pro", ".prolog", ""}) {
    const fs::file_status status = fs::status(base + extension, ignored);
    if (!fs::exists(status) || (fs::is_directory(status) && *extension != '\0')) continue;
    return args.unify(2, args.heap().atom(decode_system_text(base + extension)));
  }
  return false;
}

// '$open_source'(+File, +Owner, +Stream)
bool open_source(Args args) {
  auto& sources = args.service<Sources>();
  sources.open(args.atom(0), args.heap().atoms.pin(args.atom(1)), args.bound(2));
  return true;
}

// '$close_source'
bool close_source(Args args) {
  args.service<Sources>().close();
  return true;
}

// '$current_source'(-Owner, -Stream, -Line): fails if nothing is loading.
bool current_source(Args args) {
  auto& sources = args.service<Sources>();
  if (!sources.is_loading()) return false;
  const Source& source = sources.current();
  return args.unify(0, source.owner) && args.unify(1, source.stream.get()) &&
         args.unify_integer(2, source.origin.line);
}

// '$load_position'(-File, -Offset): of the term that is being loaded.
bool load_position(Args args) {
  auto& sources = args.service<Sources>();
  return sources.is_loading() && args.unify(0, sources.current().file) &&
         args.unify_integer(1, sources.current().origin.offset);
}

// '$source_text'(+File, -String)
bool source_text(Args args) {
  const auto text = args.service<Sources>().text(args.atom(0));
  return text && args.unify(1, args.heap().string(*text));
}

// '$source_module'(-Module)
bool source_module(Args args) { return args.unify(0, args.service<Sources>().module); }

// '$set_source_module'(+Module)
bool set_source_module(Args args) {
  args.service<Sources>().module = args.machine().database.module(args.atom(0)).name;
  return true;
}

// '$source_style'(-Singleton, -Discontiguous): which of these warnings are on.
bool source_style(Args args) {
  const auto& sources = args.service<Sources>();
  return args.unify(0, boolean_term(sources.warns_of_singletons)) &&
         args.unify(1, boolean_term(sources.warns_of_discontiguous));
}

// '$set_source_style'(+Singleton, +Discontiguous)
bool set_source_style(Args args) {
  auto& sources = args.service<Sources>();
  sources.warns_of_singletons = args.boolean(0);
  sources.warns_of_discontiguous = args.boolean(1);
  return true;
}

// '$begin_load'
bool begin_load(Args args) {
  ++args.service<MessageCounts>().open_loads;
  return true;
}

// '$end_load'
bool end_load(Args args) {
  --args.service<MessageCounts>().open_loads;
  return true;
}

}  // namespace

void define_source_builtins(Machine& machine) {
  define_builtins(machine, {{"$find_source", 3, find_source},
                            {"$open_source", 3, open_source},
                            {"$close_source", 0, close_source},
                            {"$current_source", 3, current_source},
                            {"$load_position", 2, load_position},
                            {"$source_text", 2, source_text},
                            {"$source_module", 1, source_module},
                            {"$set_source_module", 1, set_source_module},
                            {"$source_style", 2, source_style},
                            {"$set_source_style", 2, set_source_style},
                            {"$begin_load", 0, begin_load},
                            {"$end_load", 0, end_load}});
}

}  // namespace hornet::detail
