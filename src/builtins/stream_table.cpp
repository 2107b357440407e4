#include "builtins/stream_table.hpp"

#include <algorithm>
#include <utility>

#include "builtins/message_counts.hpp"
#include "builtins/system_access.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

constexpr std::int64_t standard_count = 3;

std::size_t index(StandardStream which) { return static_cast<std::size_t>(which); }

std::unique_ptr<Device> open_device(Heap& heap, const std::string& path, OpenMode mode) {
  try {
    return open_file(path, mode);
  } catch (const std::system_error& cause) {
    throw file_error(cause.code(), "open", "source_sink", heap.atom(decode_system_text(path)));
  }
}

}  // namespace

StreamTable::StreamTable(Machine& machine)
    : machine_(machine),
      heap_(machine.heap),
      standard_aliases_{heap_.atom("user_input"), heap_.atom("user_output"),
                        heap_.atom("user_error")},
      stream_functor_(heap_.atoms.pin(heap_.atom("$stream")), 1),
      next_id_(standard_count) {
  auto input = std::make_unique<InputStream>(heap_, borrow_descriptor(0));
  input->refuses_binary = false;
  input->before_read = [this] { show_prompt(); };
  enter(std::move(input), 0);
  for (const int id : {1, 2}) {
    auto output = std::make_unique<OutputStream>(heap_, borrow_descriptor(id), OpenMode::append);
    output->halts_when_unread = true;
    enter(std::move(output), id);
  }
  for (const auto& [id, stream] : streams_) stream->eof_action = EofAction::reset;
  forget(nullptr);
  if (user_output().is_terminal()) user_output().buffering = Buffering::line;
  user_error().buffering = Buffering::none;
  user_error().tied = &user_output();
}

// A host's callback may be gone by now, so only files are flushed.
StreamTable::~StreamTable() {
  for (const auto& [id, stream] : streams_) {
    const bool is_file = stream->device() != nullptr && stream->device()->descriptor();
    if (is_file && !stream->is_input()) static_cast<OutputStream&>(*stream).flush_quietly();
  }
}

void StreamTable::redirect(StandardStream which, std::unique_ptr<Device> device) {
  if (which == StandardStream::output) {
    const bool is_watched = device->is_terminal() || !device->descriptor();
    user_output().buffering = is_watched ? Buffering::line : Buffering::full;
  }
  standard(which).replace_device(std::move(device));
}

Stream& StreamTable::standard(StandardStream which) const {
  return *aliases_.at(standard_aliases_[index(which)]);
}

InputStream& StreamTable::user_input() const {
  return static_cast<InputStream&>(standard(StandardStream::input));
}

OutputStream& StreamTable::user_output() const {
  return static_cast<OutputStream&>(standard(StandardStream::output));
}

OutputStream& StreamTable::user_error() const {
  return static_cast<OutputStream&>(standard(StandardStream::error));
}

Stream* StreamTable::lookup(Term name) const {
  if (name.is(stream_functor_) && name.arg(0).is_small()) {
    const auto found = streams_.find(name.arg(0).small_value());
    return found == streams_.end() ? nullptr : found->second.get();
  }
  if (!name.is_atom()) return nullptr;
  if (const auto found = aliases_.find(name.atom()); found != aliases_.end()) return found->second;
  if (heap_.text(name.atom()) == "current_input") return current_input;
  return heap_.text(name.atom()) == "current_output" ? current_output : nullptr;
}

Stream& StreamTable::find(Term name) const {
  if (Stream* stream = lookup(name)) return *stream;
  if (name.is_variable()) throw instantiation_error();
  if (name.is_atom() || name.is(stream_functor_)) throw existence_error("stream", name);
  throw domain_error("stream_or_alias", name);
}

InputStream& StreamTable::input(Term name, StreamType type) const {
  Stream& stream = name == atom::user && !heap_.iso ? user_input() : find(name);
  if (!stream.is_input()) throw permission_error("input", "stream", name);
  check_type(stream, type, name);
  return static_cast<InputStream&>(stream);
}

OutputStream& StreamTable::output(Term name, StreamType type) const {
  Stream& stream = name == atom::user && !heap_.iso ? user_output() : find(name);
  if (stream.is_input()) throw permission_error("output", "stream", name);
  check_type(stream, type, name);
  return static_cast<OutputStream&>(stream);
}

InputStream& StreamTable::input(StreamType type) const {
  check_type(*current_input, type, std::nullopt);
  return *current_input;
}

OutputStream& StreamTable::output(StreamType type) const {
  check_type(*current_output, type, std::nullopt);
  return *current_output;
}

// Outside the standard, a stream whose characters are its bytes serves as both types.
void StreamTable::check_type(const Stream& stream, StreamType type,
                             std::optional<Term> name) const {
  if (type == StreamType::either || stream.is_binary == (type == StreamType::binary)) return;
  const Encoding encoding = stream.encoding();
  if (!heap_.iso && (encoding == Encoding::octet || encoding == Encoding::latin_1)) return;
  throw permission_error(stream.is_input() ? "input" : "output",
                         stream.is_binary ? "binary_stream" : "text_stream",
                         name ? *name : stream.term());
}

Stream& StreamTable::enter(std::unique_ptr<Stream> stream, std::int64_t id) {
  stream->id = id;
  if (stream->is_input()) {
    auto& input = static_cast<InputStream&>(*stream);
    input.while_waiting = [this] { check_interrupts(machine_); };
    input.on_misencoding = [this, &input](const StreamPosition& place) {
      warn_of_misencoding(input, place);
    };
  }
  return *(streams_[id] = std::move(stream));
}

Stream& StreamTable::open(const std::string& path, OpenMode mode) {
  std::unique_ptr<Device> device = open_device(heap_, path, mode);
  const bool can_seek = device->seek(0, SeekOrigin::current).has_value();
  std::unique_ptr<Stream> stream;
  if (mode == OpenMode::read) {
    stream = std::make_unique<InputStream>(heap_, std::move(device));
    if (heap_.iso) stream->eof_action = EofAction::error;
  } else {
    stream = std::make_unique<OutputStream>(heap_, std::move(device), mode);
    if (can_seek && mode == OpenMode::append) stream->seek(0, SeekOrigin::end);
  }
  stream->file_name = decode_system_text(path);
  stream->can_reposition = can_seek && mode != OpenMode::append;
  return add(std::move(stream));
}

void StreamTable::forget(const Stream* stream) {
  std::erase_if(aliases_, [&](const auto& alias) { return alias.second == stream; });
  for (std::int64_t id = 0; id < standard_count; ++id) {
    aliases_.try_emplace(standard_aliases_[id], streams_[id].get());
  }
  if (current_input == stream) current_input = &user_input();
  if (current_output == stream) current_output = &user_output();
}

void StreamTable::close(Stream& stream) {
  if (stream.id < standard_count) {
    if (!stream.is_input()) static_cast<OutputStream&>(stream).flush();
    return;
  }
  forget(&stream);
  const std::unique_ptr<Stream> closing = std::move(streams_.extract(stream.id).mapped());
  closing->close();
}

bool StreamTable::finish() {
  std::string report;
  for (const auto& [id, stream] : streams_) {
    if (stream->is_input()) continue;
    auto& output = static_cast<OutputStream&>(*stream);
    output.flush_quietly();
    const std::error_code loss = output.loss();
    if (!loss || (output.halts_when_unread && loss == std::errc::broken_pipe)) continue;
    report += "error: could not write to " + describe(output) + ": " + loss.message() + "\n";
  }
  auto& errors = static_cast<OutputStream&>(*streams_[index(StandardStream::error)]);
  errors.buffering = Buffering::full;  // so that writing cannot throw
  errors.write(report);
  errors.flush_quietly();
  errors.buffering = Buffering::none;
  return report.empty();
}

std::string StreamTable::describe(const Stream& stream) {
  constexpr std::array names{"standard input", "standard output", "standard error"};
  if (!stream.file_name.empty()) return stream.file_name;
  return stream.id < standard_count ? names.at(stream.id) : "a stream";
}

void StreamTable::set_alias(Atom alias, Stream& stream) {
  if (heap_.text(alias) == "current_input") {
    current_input = &input(stream.term(), StreamType::either);
  } else if (heap_.text(alias) == "current_output") {
    current_output = &output(stream.term(), StreamType::either);
  } else if (std::ranges::count(standard_aliases_, alias) > 0 &&
             stream.is_input() != aliases_.at(alias)->is_input()) {
    throw permission_error(stream.is_input() ? "output" : "input", "stream", stream.term());
  } else {
    aliases_[alias] = &stream;
  }
}

std::vector<Term> StreamTable::aliases(const Stream& stream) const {
  std::vector<Term> names;
  for (const auto& [alias, owner] : aliases_) {
    if (owner == &stream) names.push_back(alias);
  }
  return names;
}

Term StreamTable::terms() const {
  std::vector<Term> terms;
  for (const auto& [id, stream] : streams_) terms.push_back(stream->term());
  return heap_.list(terms);
}

void StreamTable::mark_atoms(AtomTable& atoms) {
  for (const auto& [alias, stream] : aliases_) atoms.mark(alias);
}

void StreamTable::show_prompt() {
  OutputStream& screen = user_output();
  const std::optional<std::string> once = std::exchange(next_prompt, std::nullopt);
  const bool is_typed = streams_[index(StandardStream::input)]->is_terminal();
  if (is_typed && (once || screen.position.column == 0)) screen.write(once.value_or(prompt));
  screen.flush();
  if (is_typed) screen.position.column = 0;  // the terminal will echo the end of the line
}

void StreamTable::warn_of_misencoding(const InputStream& stream, const StreamPosition& place) {
  if (!stream.file_name.empty() && !misencoded_files_.insert(stream.file_name).second) return;
  ++service<MessageCounts>(machine_).warnings;
  user_error().write(describe(stream) + ":" + std::to_string(place.line) + ":" +
                     std::to_string(place.column + 1) +
                     ": warning: " + std::string(stream.misencoding_text()) + "\n");
}

void check_interrupts(Machine& machine) {
  if (machine.watchdog) machine.watchdog();
  if (machine.interrupt_requested.exchange(false)) throw ball(machine.heap.atom("$aborted"));
  for (Limit& limit : machine.limits) {
    if (limit.deadline > std::chrono::steady_clock::now()) continue;
    limit.deadline = std::chrono::steady_clock::time_point::max();
    throw ball(limit.ball.get());
  }
}

}  // namespace hornet::detail
