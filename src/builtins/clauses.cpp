// clauses.cpp: the built-ins that add, find and remove clauses (ISO 8.8, 8.9).
#include "builtins/declarations.hpp"
#include "builtins/registry.hpp"
#include "machine/cursor_cells.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

std::span<const Term> arguments_of(Term head) {
  return head.is_compound() ? head.args() : std::span<Term>();
}

Qualified callable_head(Atom module, Term term) {
  const Qualified head = strip_module(module, term);
  if (head.term.is(atom::colon, 2)) throw expected("module", head.term.arg(0));
  if (!head.term.is_callable()) throw expected("callable", head.term);
  return head;
}

struct Parts {
  Term head;
  Term body;
};

// A => rule shows as its guard, a cut and its body.
Parts instance_of(Heap& heap, const Clause& clause) {
  const Term term = instantiate(heap, clause.cells());
  if (clause.form == ClauseForm::fact) return {term, atom::true_};
  if (clause.form == ClauseForm::rule || !term.arg(0).is(atom::comma, 2))
    return {term.arg(0), term.arg(1)};
  const Term committed = heap.compound(atom::comma, {atom::cut, term.arg(1)});
  return {term.arg(0).arg(0), heap.compound(atom::comma, {term.arg(0).arg(1), committed})};
}

// assertz(+Clause): adds the clause after the others of its predicate, which is or becomes dynamic.
bool assertz(Args args) {
  database_of(args).add_clause(args.module(), args[0], Addition::assertz);
  return true;
}

// asserta(+Clause): adds the clause before the others of its predicate.
bool asserta(Args args) {
  database_of(args).add_clause(args.module(), args[0], Addition::asserta);
  return true;
}

template <Addition How>
bool assert_with_reference(Args args) {
  if (!args[1].is_variable()) throw uninstantiation_error(args[1]);
  Database& database = database_of(args);
  return args.unify(1, database.reference(database.add_clause(args.module(), args[0], How)));
}

// The next clause that may match, for a nondeterministic built-in. `start` finds the predicate.
template <class Start>
Clause* next_clause(Args args, Term head, Start start) {
  ChoicePoint& own = *args.machine().choice;
  Cursor cursor{};
  if (args.is_retry()) {
    cursor = saved_cursor(own);
  } else if (Predicate* predicate = start()) {
    cursor = predicate->clauses.find(arguments_of(head), database_of(args).now());
  }
  if (cursor.done()) return nullptr;
  Clause& clause = cursor.take(arguments_of(head));
  if (!cursor.done()) {
    args.retry_with(atom::nil);
    save_cursor(own, cursor);
  }
  return &clause;
}

bool is_built_in(Args args, const Predicate& predicate) {
  const Atom module = predicate.module.name;
  return predicate.module.library &&
         (module == atom::system || args.heap().text(module).starts_with('$'));
}

// Unifies the first two arguments with the next clause.
Clause* find_clause(Args args, bool checks_access) {
  Heap& heap = args.heap();
  const Qualified head = callable_head(args.module(), args[0]);
  Clause* clause = next_clause(args, head.term, [&] {
    Predicate* found = database_of(args).resolve(head.module, head.term.functor());
    if (checks_access && found != nullptr && !found->dynamic &&
        (heap.iso || is_built_in(args, *found))) {
      throw permission_error("access", "private_procedure", heap.indicator(found->functor));
    }
    if (!args[1].is_variable() && !args[1].is_callable()) throw type_error("callable", args[1]);
    return found;
  });
  if (clause == nullptr) return nullptr;
  Parts parts = instance_of(heap, *clause);
  const Atom home = clause->predicate->module.name;
  if (checks_access && home != head.module && parts.body != atom::true_) {
    parts.body = heap.compound(atom::colon, {home, parts.body});
  }
  return args.unify(head.term, parts.head) && args.unify(1, parts.body) ? clause : nullptr;
}

// clause(+Head, ?Body): the clauses of a predicate, in turn. The body of a fact is `true`.
bool clause(Args args) { return find_clause(args, true) != nullptr; }

Clause* live_clause(Args args, std::size_t position) {
  Clause* clause = database_of(args).from_reference(args[position]);
  return clause != nullptr && !clause->erased() ? clause : nullptr;
}

template <bool ChecksAccess>
bool clause_with_reference(Args args) {
  if (args[2].is_variable()) {
    Clause* clause = find_clause(args, ChecksAccess);
    return clause != nullptr && args.unify(2, database_of(args).reference(*clause));
  }
  const Clause* clause = live_clause(args, 2);
  if (clause == nullptr) return false;
  const Parts parts = instance_of(args.heap(), *clause);
  const Qualified head = strip_module(args.module(), args[0]);
  const Term qualified =
      args.heap().compound(atom::colon, {clause->predicate->module.name, parts.head});
  return args.unify(head.term, head.term.is(atom::colon, 2) ? qualified : parts.head) &&
         args.unify(1, parts.body);
}

// retract(+Clause): removes the first clause that unifies, and on backtracking the next.
bool retract(Args args) {
  const auto [module, term] = strip_module(args.module(), args[0]);
  const bool is_rule = term.is(atom::neck, 2);
  const Qualified head = callable_head(module, is_rule ? term.arg(0) : term);
  Clause* clause = next_clause(args, head.term, [&] {
    Predicate* found = database_of(args).resolve(head.module, head.term.functor(), args.heap().iso);
    if (found == nullptr || found->dynamic) return found;
    throw permission_error("modify", "static_procedure", args.heap().indicator(found->functor));
  });
  if (clause == nullptr) return false;
  const Parts parts = instance_of(args.heap(), *clause);
  if (!args.unify(head.term, parts.head)) return false;
  if (!(is_rule ? args.unify(term.arg(1), parts.body) : parts.body == atom::true_)) return false;
  database_of(args).erase(*clause);
  return true;
}

// retractall(+Head): removes every clause whose head unifies. A new predicate becomes dynamic.
bool retractall(Args args) {
  Database& database = database_of(args);
  const auto [module, head] = callable_head(args.module(), args[0]);
  Predicate& predicate = database.modifiable(module, head.functor());
  for (Cursor cursor = predicate.clauses.find(arguments_of(head), database.now());
       !cursor.done();) {
    Clause& clause = cursor.take(arguments_of(head));
    const HeapMark scratch(args.heap());
    if (args.can_unify(head, instance_of(args.heap(), clause).head)) database.erase(clause);
  }
  return true;
}

// erase(+Reference): removes the clause that assert/2 or clause/3 gave this reference to.
bool erase_clause(Args args) {
  Clause* clause = live_clause(args, 0);
  if (clause == nullptr) throw existence_error("db_reference", args[0]);
  if (clause->predicate->module.library && !clause->predicate->dynamic) {
    throw permission_error("clause", "static_procedure",
                           args.heap().indicator(clause->predicate->functor));
  }
  database_of(args).erase(*clause);
  return true;
}

// '$stored_clause'(+Reference, -Clause): a fact or a rule, with the neck that it was given.
bool stored_clause(Args args) {
  const Clause* clause = live_clause(args, 0);
  return clause != nullptr && args.unify(1, instantiate(args.heap(), clause->cells()));
}

// '$clause_properties'(+Reference, -List)
bool clause_properties(Args args) {
  Heap& heap = args.heap();
  const Clause* clause = live_clause(args, 0);
  if (clause == nullptr) return args.unify(1, heap.cons(heap.atom("erased"), atom::nil));
  const Atom module = clause->predicate->module.name;
  std::vector<Term> properties;
  if (clause->origin.file != atom::nil) {
    properties = {heap.compound("file", {clause->origin.file}),
                  heap.compound("source", {clause->owner}),
                  heap.compound("line_count", {Term::small(clause->origin.line)}),
                  heap.compound("$offset", {Term::small(clause->origin.offset)})};
  }
  if (clause->form == ClauseForm::fact) properties.emplace_back(heap.atom("fact"));
  const Term indicator = heap.indicator(clause->predicate->functor);
  properties.push_back(
      heap.compound("predicate", {heap.compound(atom::colon, {module, indicator})}));
  properties.push_back(heap.compound("module", {module}));
  return args.unify(1, heap.list(properties));
}

}  // namespace

void define_clause_builtins(Machine& machine) {
  constexpr Determinism nondet = Determinism::nondet;
  define_builtins(machine, {{"assert", 1, assertz},
                            {"assertz", 1, assertz},
                            {"asserta", 1, asserta},
                            {"assert", 2, assert_with_reference<Addition::assertz>},
                            {"assertz", 2, assert_with_reference<Addition::assertz>},
                            {"asserta", 2, assert_with_reference<Addition::asserta>},
                            {"clause", 2, clause, nondet},
                            {"clause", 3, clause_with_reference<true>, nondet},
                            {"$clause", 3, clause_with_reference<false>, nondet},
                            {"retract", 1, retract, nondet},
                            {"retractall", 1, retractall},
                            {"erase", 1, erase_clause},
                            {"$stored_clause", 2, stored_clause},
                            {"$clause_properties", 2, clause_properties}});
}

}  // namespace hornet::detail
