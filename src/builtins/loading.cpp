// loading.cpp: reads the terms of a source and adds its clauses.
//
// Clauses that need no Prolog are added in a loop here. Everything else is handed, as an event, to
// stdlib/system/load.pl.
#include <algorithm>

#include "builtins/registry.hpp"
#include "builtins/sources.hpp"
#include "builtins/syntax_state.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

bool is_rule(Term clause) { return clause.is(atom::neck, 2) || clause.is(atom::commit_arrow, 2); }

// What only Prolog can load.
bool is_special(Term term) {
  return !term.is_callable() || term.is(atom::neck, 1) || term.is(atom::query, 1) ||
         term.is(atom::grammar_arrow, 2) || term.is_list_cell() || term.is(atom::colon, 2) ||
         term == atom::end_of_file;
}

Qualified head_of(Atom module, Term clause) {
  const Qualified whole = strip_module(module, clause);
  if (!is_rule(whole.term)) return whole;
  const Term left = whole.term.arg(0);
  const bool is_guarded = whole.term.is(atom::commit_arrow, 2) && left.is(atom::comma, 2);
  return strip_module(whole.module, is_guarded ? left.arg(0) : left);
}

// A program may define these predicates, but hardly by such a fact.
bool looks_like_directive(Heap& heap, Term clause) {
  if (!clause.is_structure() || !clause.arg(0).is_structure()) return false;
  const std::string_view name = heap.text(clause.name());
  if (name == "table") return clause.arity() == 1 && clause.arg(0).is(atom::slash, 2);
  return (name == "use_module" || name == "ensure_loaded") &&
         heap.text(clause.arg(0).name()) == "library";
}

class Loader {
 public:
  explicit Loader(Args args)
      : heap_(args.heap()),
        database_(args.machine().database),
        syntax_(args.service<SyntaxState>()),
        sources_(args.service<Sources>()),
        source_(sources_.current()) {}

  // One of term(Term, VariableNames, Singletons), mistake(Cause, Span), misencoded(Text, Span),
  // warning(Message), `more`.
  Term next_event(bool adds_clauses) {
    InputStream& stream = sources_.input();
    ReadOptions options = syntax_.read_options(sources_.module);
    options.program = true;
    find_expansions();
    for (int count = 0; count < clauses_between_polls; ++count) {
      Term* const top = heap_.top;
      const ReadResult read = read_term(stream, options);
      if (const auto ahead = adds_clauses ? stream.take_misencoding(read.end) : std::nullopt) {
        const Term text = heap_.string(stream.misencoding_text());
        return heap_.compound("misencoded", {text, span(*ahead, *ahead + 1)});
      }
      if (read.status == ReadStatus::mistake) return pass_mistake(stream, read);
      const Term term = read.term.deref();
      if (!adds_clauses || needs_prolog(term)) return pass_term(stream, read);
      pass(stream, read);
      const Predicate* previous = source_.previous;
      if (const auto warning = add(term)) return heap_.compound("warning", {*warning});
      if (source_.previous != previous) find_expansions();
      heap_.top = top;
    }
    return heap_.atom("more");
  }

  // Returns a warning, if the clause calls for one.
  std::optional<Term> add(Term clause) {
    const Qualified head = head_of(sources_.module, clause);
    if (!head.term.is_callable()) throw expected("callable", head.term);
    Predicate& predicate = database_.predicate(head.module, head.term.functor());
    std::optional<Term> warning;
    if (&predicate != source_.previous) {
      warning = turn_to(predicate);
      if (looks_like_directive(heap_, clause))
        warning = heap_.compound("directive_as_fact", {clause});
    }
    add_as_it_is(clause);
    source_.previous = &predicate;
    return warning;
  }

  void add_as_it_is(Term term) {
    Clause& clause = database_.add_clause(sources_.module, term, Addition::load, source_.origin);
    clause.owner = source_.owner;
    if (clause.predicate->clauses.size() == 1) clause.predicate->file = source_.owner;
  }

  void find_expansions() {
    expands_terms = has_hook("term_expansion");
    expands_goals = has_hook("goal_expansion");
  }

  bool expands_terms = false;
  bool expands_goals = false;

 private:
  static constexpr int clauses_between_polls = 4096;

  bool has_hook(std::string_view name) {
    const Atom hook = heap_.atom(name);
    for (const Atom module : {sources_.module, atom::user, atom::system}) {
      for (const std::size_t arity : {2, 4}) {
        const Predicate* predicate = database_.find(module, {hook, arity});
        if (predicate != nullptr && predicate->clauses.size() > 0) return true;
      }
    }
    return false;
  }

  ReadResult read_term(InputStream& stream, const ReadOptions& options) {
    if (source_.consumed == 0 && !stream.at_end() && stream.lookahead().starts_with("#!")) {
      sources_.consume(stream, std::min(stream.lookahead().find('\n'), stream.lookahead().size()));
    }
    return syntax_.read_ahead(stream, options);
  }

  [[nodiscard]] bool is_singleton(const NamedVariable& variable) const {
    return sources_.warns_of_singletons && variable.occurrences == 1 && variable.name[0] != '_';
  }

  [[nodiscard]] bool needs_prolog(Term term) const {
    return expands_terms || is_special(term) || (expands_goals && is_rule(term)) ||
           std::ranges::any_of(syntax_.reader.variables(),
                               [this](const NamedVariable& each) { return is_singleton(each); });
  }

  // Moves the source past what was read, which ends the life of the variables' names.
  void pass(InputStream& stream, const ReadResult& read) {
    const std::size_t start = std::min(read.start, read.end);
    sources_.consume(stream, start);
    source_.origin.line = static_cast<std::uint32_t>(stream.position.line);
    source_.origin.offset = static_cast<std::uint32_t>(source_.consumed);
    sources_.consume(stream, read.end - start);
  }

  Term pass_term(InputStream& stream, const ReadResult& read) {
    std::vector<Term> singletons;
    for (const NamedVariable& variable : syntax_.reader.variables()) {
      if (is_singleton(variable)) singletons.emplace_back(heap_.atom(variable.name));
    }
    const Term names = syntax_.reader.variable_names();
    pass(stream, read);
    return heap_.compound("term", {read.term, names, heap_.list(singletons)});
  }

  // Counts from the place that the source has reached.
  Term span(std::size_t from, std::size_t to) {
    const auto offset = [this](std::size_t ahead) {
      return Term::small(static_cast<std::int64_t>(source_.consumed + ahead));
    };
    return heap_.compound("span",
                          {heap_.compound("file", {source_.file}), offset(from), offset(to)});
  }

  Term pass_mistake(InputStream& stream, const ReadResult& read) {
    const Term place = span(read.mistake.from, read.mistake.to);
    pass(stream, read);
    return heap_.compound("mistake", {read.mistake.cause, place});
  }

  // The source's last clause was not for this predicate. Another file's definition gives way.
  std::optional<Term> turn_to(Predicate& predicate) {
    if (predicate.clauses.size() == 0 || predicate.multifile || source_.owner == atom::nil) {
      return std::nullopt;
    }
    Term indicator = heap_.indicator(predicate.functor);
    if (const Atom module = predicate.module.name; module != sources_.module) {
      indicator = heap_.compound(atom::colon, {module, indicator});
    }
    if (predicate.file == source_.owner) {
      const bool warns = sources_.warns_of_discontiguous && !predicate.discontiguous &&
                         source_.previous != nullptr && source_.scattered.insert(&predicate).second;
      return warns ? std::optional(heap_.compound("discontiguous", {indicator})) : std::nullopt;
    }
    if (predicate.dynamic || predicate.file == atom::nil) return std::nullopt;
    for (Clause* clause : predicate.clauses.all()) database_.erase(*clause);
    return heap_.compound("redefined", {indicator, predicate.file});
  }

  Heap& heap_;
  Database& database_;
  SyntaxState& syntax_;
  Sources& sources_;
  Source& source_;
};

// '$next_load_event'(+AddsClauses, -Event)
bool next_load_event(Args args) { return args.unify(1, Loader(args).next_event(args.boolean(0))); }

// '$load_clause'(+Clause, -Warning): Warning is [] if there is none.
bool load_clause(Args args) { return args.unify(1, Loader(args).add(args[0]).value_or(atom::nil)); }

// '$load_auxiliary_clause'(+Clause)
bool load_auxiliary_clause(Args args) {
  Loader(args).add_as_it_is(args[0]);
  return true;
}

// '$has_expansion_hooks': some term_expansion or goal_expansion applies to the current source.
bool has_expansion_hooks(Args args) {
  Loader loader(args);
  loader.find_expansions();
  return loader.expands_terms || loader.expands_goals;
}

// '$unload_clauses'(+File)
bool unload_clauses(Args args) {
  args.machine().database.unload(args.atom(0));
  return true;
}

void declare_hook(Machine& machine, Atom module, std::string_view name, std::size_t arity) {
  Predicate& hook = machine.database.declare(module, {machine.heap.atom(name), arity});
  machine.database.make_dynamic(hook);
  hook.multifile = true;
}

}  // namespace

void define_loading_builtins(Machine& machine) {
  for (const Atom module : {atom::user, atom::system}) {
    for (const std::size_t arity : {2, 4}) {
      declare_hook(machine, module, "term_expansion", arity);
      declare_hook(machine, module, "goal_expansion", arity);
    }
  }
  declare_hook(machine, atom::user, "file_search_path", 2);
  declare_hook(machine, atom::user, "library_directory", 1);
  define_builtins(machine, {
                               {"$next_load_event", 2, next_load_event},
                               {"$load_clause", 2, load_clause},
                               {"$load_auxiliary_clause", 1, load_auxiliary_clause},
                               {"$has_expansion_hooks", 0, has_expansion_hooks},
                               {"$unload_clauses", 1, unload_clauses},
                           });
}

}  // namespace hornet::detail
