#include "compile/body.hpp"

#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// A body is run as a tree, so this bound also ends cyclic ones and those that explode by sharing.
constexpr std::size_t most_goals = std::size_t{1} << 22;

bool joins_goals(Term term) {
  if (!term.is_structure() || term.arity() != 2) return false;
  const Atom name = term.name();
  return name == atom::comma || name == atom::semicolon || name == atom::arrow ||
         name == atom::soft_arrow || name == atom::bar;
}

bool names_module(Term term) { return term.is(atom::colon, 2) && term.arg(0).is_atom(); }

enum class Verdict { body, needs_rewriting, not_callable, too_large };

Verdict examine(Term term) {
  Verdict verdict = Verdict::body;
  WorkStack<Term> pending;
  pending.push(term.deref());
  for (std::size_t goals = 0; !pending.empty(); ++goals) {
    if (goals == most_goals) return Verdict::too_large;
    const Term goal = pending.pop();
    if (joins_goals(goal) || names_module(goal)) {
      pending.push(goal.arg(1));
      if (joins_goals(goal)) pending.push(goal.arg(0));
      if (goal.name() == atom::bar) verdict = Verdict::needs_rewriting;
    } else if (goal.is_variable()) {
      verdict = Verdict::needs_rewriting;
    } else if (!goal.is_callable()) {
      return Verdict::not_callable;
    }
  }
  return verdict;
}

}  // namespace

bool is_body(Term term) { return examine(term) <= Verdict::needs_rewriting; }

Term to_body(Heap& heap, Term term) {
  term = term.deref();
  switch (examine(term)) {
    case Verdict::body: return term;
    case Verdict::not_callable: throw type_error("callable", term);
    case Verdict::too_large: throw representation_error("acyclic_term");
    case Verdict::needs_rewriting: break;
  }
  WorkStack<Term*> pending;
  pending.push(&term);
  while (!pending.empty()) {
    Term& cell = *pending.pop();
    const Term goal = cell.deref();
    if (goal.is_variable() || (names_module(goal) && goal.arg(1).is_variable())) {
      cell = heap.compound(atom::call, {goal});
    } else if (joins_goals(goal) || names_module(goal)) {
      const Atom name = goal.name() == atom::bar ? atom::semicolon : goal.name();
      cell = heap.compound(name, {goal.arg(0), goal.arg(1)});
      for (Term& part : cell.args()) pending.push(&part);
    }
  }
  return term;
}

}  // namespace hornet::detail
