#include "machine/query.hpp"

#include "machine/fixed_code.hpp"

namespace hornet::detail {

Query::Query(Machine& machine, Term goal, Term held, Atom module, Term* heap_mark)
    : machine_(machine),
      module_(module),
      bags_(machine.bags.size()),
      limits_(machine.limits.size()),
      outer_pc_(machine.pc),
      outer_builtin_(machine.builtin.predicate),
      outer_call_(machine.nondeterministic) {
  // An outer choice point keeps what the query interrupts, and the heap mark, which may move.
  ChoicePoint& outer = machine.push_choice(fixed::discard, 0);
  if (heap_mark != nullptr) outer.heap_top = heap_mark;
  machine.push_frame(0, fixed::succeed) = {nullptr, nullptr};
  base_ = &machine.push_choice(fixed::exhausted, 2);
  base_->saved()[0] = goal;
  base_->saved()[1] = held;
  machine.trail.cover_attributed();
}

Query::~Query() {
  try {
    if (const std::optional<Term> cleanups = machine_.cut_back(base_)) {
      machine_.frame = base_->frame;
      machine_.continuation = fixed::succeed;
      machine_.run(atom::system, *cleanups);
    }
  } catch (...) {
    // A destructor has nobody to tell that a handler threw or halted.
  }
  machine_.set_choice(base_->previous);
  machine_.restore();
  machine_.set_choice(machine_.choice->previous);
  machine_.trail.wake_from = nullptr;
  machine_.drop_bags(bags_);
  while (machine_.limits.size() > limits_) machine_.limits.pop_back();
  machine_.collector.recover();
  machine_.pc = outer_pc_;
  machine_.builtin.predicate = outer_builtin_;
  machine_.nondeterministic = outer_call_;
}

bool Query::next() {
  const State state = std::exchange(state_, State::finished);
  if (state == State::finished) return false;
  if (state == State::answered) machine_.backtrack();
  if (!machine_.run(module_, state == State::fresh ? std::optional(goal()) : std::nullopt))
    return false;
  state_ = State::answered;
  return true;
}

}  // namespace hornet::detail
