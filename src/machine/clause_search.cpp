// clause_search.cpp: calls that do not lead straight into compiled code.
//
// A dynamic or large predicate runs clause by clause. A fact needs no code: the call is unified
// with its stored term. A rule is compiled by itself, the first time that it is tried.
#include "machine/cursor_cells.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

void Machine::link(Predicate& predicate) {
  if (database.link(predicate)) {
    pc = predicate.entry;
    return;
  }
  if (database.unknown == Unknown::fail) return backtrack();
  Term indicator = heap.indicator(predicate.functor);
  if (predicate.module.name != atom::user && !predicate.module.library) {
    indicator = heap.compound(atom::colon, {predicate.module.name, indicator});
  }
  const Term formal = heap.compound("existence_error", {heap.atom("procedure"), indicator});
  const Term error = heap.compound(atom::error, {formal, indicator});
  if (database.unknown == Unknown::error) return throw_ball(error);
  const Term warn = heap.compound("print_message", {heap.atom("warning"), error});
  call(atom::system, heap.compound(atom::comma, {warn, atom::fail}));
}

void Machine::refuse_call(const Predicate& predicate) {
  const Term formal =
      heap.compound("existence_error", {heap.atom("matching_rule"), current_goal(predicate)});
  const Term context =
      heap.compound(atom::context, {heap.indicator(predicate.functor), heap.variable()});
  throw_ball(heap.compound(atom::error, {formal, context}));
}

void Machine::first_clause(Predicate& predicate) {
  const std::span<const Term> arguments(registers.data(), predicate.functor.arity());
  Cursor cursor = predicate.clauses.find(arguments, database.now());
  if (cursor.done()) return backtrack();
  Clause& clause = cursor.take(arguments);
  if (!cursor.done()) {
    ChoicePoint& made = push_choice(fixed::next_clause, arguments.size() + cursor_cells);
    copy_cells(arguments.data(), arguments.size(), made.saved());
    save_cursor(made, cursor);
  }
  enter_clause(clause, arguments);
}

void Machine::next_clause() {
  restore();
  const std::span<Term> arguments(registers.data(), choice->count - cursor_cells);
  copy_cells(choice->saved(), arguments.size(), arguments.data());
  Cursor cursor = saved_cursor(*choice);
  Clause& clause = cursor.take(arguments);
  cut_level = choice->previous;
  if (cursor.done()) {
    set_choice(cut_level);
  } else {
    save_cursor(*choice, cursor);
  }
  enter_clause(clause, arguments);
}

void Machine::enter_clause(Clause& clause, std::span<const Term> arguments) {
  if (clause.form != ClauseForm::fact) {
    pc = database.code_of(clause).words.data();
    return;
  }
  const Term head = clause.flat ? clause.head() : instantiate(heap, clause.cells());
  for (std::size_t at = 0; at < arguments.size(); ++at) {
    const Term value = arguments[at].deref();
    const Term pattern = head.args()[at];
    if (pattern.is_pointer()) {
      if (!unifier.unify(value, pattern)) return backtrack();
    } else if (value.is_variable()) {
      trail.bind(value, pattern);
    } else if (value != pattern) {
      return backtrack();
    }
  }
  if (heap.top > collector.trigger) trail.countdown.expire();
  pc = continuation;
}

}  // namespace hornet::detail
