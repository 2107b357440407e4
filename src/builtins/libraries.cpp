// libraries.cpp: loads the embedded libraries, each when one of its exports is first needed.
//
// Loading runs no Prolog, so it may happen in the middle of a built-in, and nothing that a program
// has declared or set can change how a library reads.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "builtins/declarations.hpp"
#include "builtins/embedded.hpp"
#include "builtins/flags.hpp"
#include "builtins/iso_predicates.hpp"
#include "builtins/registry.hpp"
#include "builtins/syntax_state.hpp"
#include "machine/machine.hpp"
#include "syntax/grammar_rules.hpp"
#include "term/copy.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// Shows `visit` each leaf of a term made of lists and commas.
template <class Visit>
void for_each_item(Term items, Visit visit) {
  for (; items.is_list_cell() || items.is(atom::comma, 2); items = items.arg(1)) {
    visit(items.arg(0));
  }
  if (items != atom::nil) visit(items);
}

// A library loads the same in strict mode, and even when the program has used up its memory.
class NeutralSettings {
 public:
  explicit NeutralSettings(Heap& heap)
      : heap_(heap), iso_(std::exchange(heap.iso, false)), waiver_(heap.budget) {}
  NeutralSettings(const NeutralSettings&) = delete;
  NeutralSettings& operator=(const NeutralSettings&) = delete;
  ~NeutralSettings() { heap_.iso = iso_; }

 private:
  Heap& heap_;
  bool iso_;
  Budget::Waiver waiver_;
};

class Libraries : public Service {
 public:
  explicit Libraries(Machine& machine)
      : heap_(machine.heap),
        database_(machine.database),
        operators_(service<SyntaxState>(machine).operators) {
    // With its module in place, lists:append/3 reaches the library whatever `user` defines.
    for (const EmbeddedLibrary& embedded : embedded_libraries()) {
      libraries_.push_back({embedded, make_module(embedded.module)});
    }
  }

  struct Library {
    EmbeddedLibrary embedded;
    Atom module;
    bool is_loaded = false;
  };

  Predicate* autoload(Functor functor) {
    const EmbeddedExport* found = find_export(heap_.text(functor.name()), functor.arity());
    if (found == nullptr) return nullptr;
    Library& library = libraries_[found->library];
    load(library);
    Predicate* predicate = database_.find(library.module, functor);
    if (predicate != nullptr && !predicate->is_own()) return predicate->import;
    return predicate;
  }

  // By a name such as dcg/basics, which is an atom or a term.
  Library* find(Term name) {
    std::string path;
    for (; name.is(atom::slash, 2); name = name.arg(0)) {
      if (path.size() > longest_name) return nullptr;
      path.insert(0, fmt::format("/{}", heap_.text(to_atom(name.arg(1)))));
    }
    path.insert(0, heap_.text(to_atom(name)));
    const auto found = std::ranges::find(libraries_, std::string_view(path),
                                         [](const Library& each) { return each.embedded.name; });
    return found == libraries_.end() ? nullptr : &*found;
  }

  Term exports(const Library& library) {
    const NeutralSettings settings(heap_);
    return reader_.read(library.embedded.text, 0, {.module = atom::system}).term.arg(0).arg(1);
  }

  void load(Library& library) {
    if (std::exchange(library.is_loaded, true)) return;
    const NeutralSettings settings(heap_);
    const Atom file =
        heap_.atoms.pin(heap_.atom(fmt::format("library({})", library.embedded.name)));
    try {
      load_clauses(library, file);
    } catch (...) {
      database_.unload(file);
      library.is_loaded = false;
      throw;
    }
  }

  // Gives a module's name up to a program. The library that had it goes on under another.
  bool release(Atom module) {
    const auto found = std::ranges::find(libraries_, module, &Library::module);
    if (found == libraries_.end() || heap_.text(module).starts_with('$'))
      return !database_.module(module).library;
    found->module = heap_.atom(fmt::format("library({})", found->embedded.name));
    database_.rename(database_.module(module), found->module);
    operators_.rename(module, found->module);
    return true;
  }

 private:
  static constexpr std::size_t longest_name = 200;

  Atom make_module(std::string_view name) {
    Module& module = database_.module(heap_.atoms.pin(heap_.atom(name)));
    module.library = true;
    module.parent = &database_.module(atom::system);
    return module.name;
  }

  void load_clauses(const Library& library, Atom file) {
    const std::string_view text = library.embedded.text;
    operators_.isolate(library.module);
    ReadOptions options{.module = library.module};
    for (std::size_t offset = 0;;) {
      const HeapMark mark(heap_);
      const ReadResult read = reader_.read(text, offset, options);
      if (read.status == ReadStatus::end_of_text) return;
      if (read.status == ReadStatus::mistake) {
        const auto line = std::ranges::count(text.substr(0, read.mistake.from), '\n') + 1;
        throw mistake_error(heap_, read.mistake,
                            heap_.compound(atom::colon, {file, Term::small(line)}));
      }
      offset = read.end;
      Term clause = read.term.deref();
      if (clause.is(atom::neck, 1)) {
        obey(clause.arg(0), options);
        continue;
      }
      if (clause.is(atom::grammar_arrow, 2)) clause = translate_grammar_rule(heap_, clause);
      database_.add_clause(library.module, clause, Addition::load, {.file = file});
    }
  }

  void obey(Term directive, ReadOptions& options) {
    const Atom module = options.module;
    const std::string_view name = heap_.text(directive.name());
    if (name == "module") {
      for_each_item(directive.arg(1), [&](Term item) { declare_operator(module, item); });
    } else if (name == "op") {
      declare_operator(module, directive);
    } else if (name == "use_module") {
      use(module, directive);
    } else if (name == "meta_predicate") {
      for_each_item(directive.arg(0), [&](Term head) { database_.declare_meta(module, head); });
    } else if (name == "dynamic" || name == "multifile" || name == "discontiguous") {
      for_each_item(directive.arg(0), [&](Term item) { declare(module, name, item); });
    } else if (name == "set_prolog_flag" &&
               heap_.text(directive.arg(0).atom()) == "double_quotes") {
      options.double_quotes = quoted_as(heap_, directive.arg(1));
    } else {
      throw domain_error("library_directive", directive);
    }
  }

  // Does nothing unless the term is op(Priority, Type, Names).
  void declare_operator(Atom module, Term term) {
    if (term.arity() != 3) return;
    const auto type = operator_type(heap_.text(term.arg(1).atom()));
    if (!type) throw domain_error("operator_specifier", term.arg(1));
    const Operator definition{static_cast<int>(term.arg(0).small_value()), *type};
    for_each_item(term.arg(2),
                  [&](Term name) { operators_.define(module, name.atom(), definition); });
  }

  void declare(Atom module, std::string_view property, Term item) {
    const auto [owner, functor] = to_indicator(heap_, module, item);
    Predicate& predicate = database_.declare(owner, functor);
    if (property == "dynamic") database_.make_dynamic(predicate);
    if (property == "multifile") predicate.multifile = true;
  }

  void use(Atom module, Term directive) {
    Library* used = find(directive.arg(0).arg(0));
    if (used == nullptr) throw existence_error("source_sink", directive.arg(0));
    load(*used);
    for_each_item(directive.arity() == 2 ? directive.arg(1) : exports(*used), [&](Term item) {
      if (item.arity() == 3) return declare_operator(module, item);
      const Functor functor = to_indicator(heap_, module, item).functor;
      database_.import(module, functor.name(), database_.predicate(used->module, functor));
    });
  }

  Heap& heap_;
  Database& database_;
  std::vector<Library> libraries_;
  Operators& operators_;
  Reader reader_{heap_, operators_};  // the program's may be in use
};

// '$library'(+Name, -Module, -Exports): describes a library without loading it.
bool describe_library(Args args) {
  auto& libraries = args.service<Libraries>();
  const Libraries::Library* library = libraries.find(args[0]);
  return library != nullptr && args.unify(1, library->module) &&
         args.unify(2, libraries.exports(*library));
}

// '$load_library'(+Name)
bool load_library(Args args) {
  auto& libraries = args.service<Libraries>();
  Libraries::Library* library = libraries.find(args[0]);
  if (library != nullptr) libraries.load(*library);
  return library != nullptr;
}

// '$claim_module'(+Module): a program may define a module of this name.
bool claim_module(Args args) { return args.service<Libraries>().release(args.atom(0)); }

// '$library_export'(?Name, ?Arity, ?Library): a predicate that can be autoloaded.
bool library_export(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> solutions;
  for (const EmbeddedExport& entry : embedded_exports()) {
    if (args[0].is_atom() && heap.text(args[0].atom()) != entry.name) continue;
    solutions.push_back(
        heap.compound(atom::minus, {heap.atom(entry.name), Term::small(entry.arity),
                                    heap.atom(embedded_libraries()[entry.library].name)}));
  }
  return args.unify_each(heap.compound(atom::minus, {args[0], args[1], args[2]}), solutions);
}

// '$help_text'(-String)
bool help_text(Args args) { return args.unify(0, args.heap().string(embedded_help())); }

}  // namespace

const EmbeddedExport* find_export(std::string_view name, std::size_t arity) {
  const std::span<const EmbeddedExport> all = embedded_exports();
  for (auto at = std::ranges::lower_bound(all, name, {}, &EmbeddedExport::name);
       at != all.end() && at->name == name; ++at) {
    if (at->arity == arity) return &*at;
  }
  return nullptr;
}

void define_library_builtins(Machine& machine) {
  Libraries& libraries = service<Libraries>(machine);
  machine.database.autoloader = [&libraries](Functor functor) {
    return libraries.autoload(functor);
  };
  machine.database.is_protected = [&heap = machine.heap](Functor functor) {
    return is_iso_predicate(heap.text(functor.name()), functor.arity());
  };
  define_builtins(machine, {{"$library", 3, describe_library},
                            {"$load_library", 1, load_library},
                            {"$claim_module", 1, claim_module},
                            {"$library_export", 3, library_export, Determinism::nondet},

                            {"$help_text", 1, help_text}});
}

}  // namespace hornet::detail
