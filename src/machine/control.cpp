// control.cpp: making the machine, and the steps of control that C++ shares with the bytecode.
#include <algorithm>

#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

Machine::Machine(std::size_t stack_limit)
    : heap(stack_limit),
      trail(heap),
      unifier(heap, trail),
      database(heap),
      collector(*this, heap),
      frozen_top(heap.base()) {
  // Under `ulimit -v` the budget must run out before malloc does, which leaves no room to recover.
  std::size_t& budget = heap.budget.limit;
  while (budget > 0 && !Region::is_available(budget + budget / 2)) budget = budget / 8 * 7;

  // The bottom of the stack: a frame that nothing returns to, and a choice point for no query.
  frame = push_below<Frame>(heap.end(), 0);
  *frame = {nullptr, nullptr};
  continuation = fixed::succeed;
  choice = push_below<ChoicePoint>(reinterpret_cast<Term*>(frame), 0);
  *choice = {fixed::exhausted, nullptr, frame, continuation, heap.top, trail.top, 0};
  cut_level = choice;
  newest_cleanup = choice;
  collector.recover();

  database.predicate(atom::system, {atom::catch_, 3}).fixed = fixed::enter_catch;
  database.declare_meta(
      atom::system, heap.compound(atom::catch_, {Term::small(0), heap.atom("?"), Term::small(0)}));
  database.predicate(atom::system, {atom::throw_, 1}).fixed = fixed::throw_ball;
  database.predicate(atom::system, {heap.atom("$delimit"), 3}).fixed = fixed::enter_delimited;
}

Machine::~Machine() {
  while (!services.empty()) services.pop_back();
}

void Machine::set_stack_limit(std::size_t bytes) {
  heap.limit = std::min(bytes, (heap.capacity() - Heap::slack) * sizeof(Term));
  collector.recover();
}

ChoicePoint& Machine::push_choice(const Word* alternative, std::size_t count) {
  auto* made = push_below<ChoicePoint>(top(), count);
  *made = {alternative, choice, frame, continuation, heap.top, trail.top, count};
  choice = made;
  trail.boundary = heap.top;
  return *made;
}

Frame& Machine::push_frame(std::size_t slots, const Word* returns_to) {
  auto* made = push_below<Frame>(top(), slots);
  *made = {frame, continuation};
  frame = made;
  continuation = returns_to;
  return *made;
}

void Machine::restore() {
  trail.undo(choice->trail_top);
  if (choice->heap_top < trail.floor) lower_floor();
  heap.top = choice->heap_top;
  frame = choice->frame;
  continuation = choice->continuation;
  unifier.occurs.keep_below(heap.top, trail.top);
}

// Backtracking is about to cut the heap back below something that the trail's floor covers.
void Machine::lower_floor() {
  Term* const new_top = choice->heap_top = std::max(choice->heap_top, frozen_top);
  heap.attributed_top = std::min(heap.attributed_top, new_top);
  collector.note_heap_top(new_top);
  unifier.occurs.reach.keep_heap_below(new_top);
  trail.floor = trail.boundary = new_top;
}

void Machine::freeze_heap() { frozen_top = trail.floor = trail.boundary = heap.top; }

std::optional<Term> Machine::cut_back(const ChoicePoint* level) {
  std::vector<Term> handlers;
  ChoicePoint* kept = choice;
  for (; kept < level && kept->alternative != fixed::exhausted; kept = kept->previous) {
    if (kept->alternative == fixed::cleanup_point) handlers.push_back(kept->saved()[0]);
  }
  set_choice(kept);
  newest_cleanup = std::max<const ChoicePoint*>(newest_cleanup, kept);
  if (handlers.empty()) return std::nullopt;
  return heap.compound("$run_cleanups", {heap.list(handlers), atom::cut});
}

void Machine::cut_with_cleanups(const ChoicePoint* level) {
  if (const std::optional<Term> cleanups = cut_back(level)) detour(*cleanups);
}

void Machine::soft_cut(ChoicePoint* level) {
  level->alternative = fixed::discard;
  if (level == choice) set_choice(level->previous);
}

void Machine::drop_bags(std::size_t kept) {
  for (; bags.size() > kept; bags.pop_back()) {
    heap.budget.refund(bags.back().cells.capacity() * sizeof(Term));
  }
}

Term Machine::current_goal(const Predicate& callee) {
  const std::span arguments = std::span(registers).first(callee.functor.arity());
  for (const Term argument : arguments) unifier.occurs.hold(argument.deref());
  return heap.compound(callee.functor.name(), arguments);
}

Predicate& Machine::prepare_call(Atom module, std::size_t count) {
  // A new call from this frame: the last call noted under it is over.
  if (backtrace.last_call.frame == frame) backtrace.last_call = {};
  Term goal = registers[0].deref();
  if (goal.is(atom::colon, 2)) {
    const Qualified inner = strip_module(module, goal);
    module = inner.module;
    goal = inner.term;
  }
  if (!goal.is_callable()) throw expected("callable", goal);
  const Functor functor = goal.functor();
  const std::size_t arity = functor.arity();
  Predicate& callee = database.predicate(module, {functor.name(), arity + count - 1});
  if (arity == 0) {
    for (std::size_t at = 1; at < count; ++at) registers[at - 1] = registers[at];
    return callee;
  }
  for (std::size_t at = count - 1; at > 0; --at) registers[at + arity - 1] = registers[at];
  const Term* arguments = goal.args().data();
  for (std::size_t at = 0; at < arity; ++at) registers[at] = arguments[at];
  return callee;
}

void Machine::call(Atom module, Term goal) {
  registers[0] = goal;
  Predicate& callee = prepare_call(module, 1);
  cut_level = choice;
  pc = callee.entry;
  if (--trail.countdown.left < 0) poll(&callee);
}

void Machine::proceed() {
  pc = continuation;
  if (--trail.countdown.left < 0) poll(nullptr);
}

}  // namespace hornet::detail
