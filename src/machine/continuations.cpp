#include "machine/continuations.hpp"

#include <algorithm>

#include "machine/fixed_code.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {

void Machine::enter_delimited() {
  Term* slots = push_frame(3, fixed::leave_delimited).slots();
  slots[0] = registers[1];
  slots[1] = registers[2];
  slots[2] = Term::small(static_cast<std::int64_t>(bags.size()));
  call(registers[3].atom(), registers[0]);
}

bool suspend(Machine& machine, Term ball) {
  Heap& heap = machine.heap;
  Term frames = atom::nil;
  bool negated = false;
  Frame* frame = machine.frame;
  const Word* code = machine.continuation;
  while (code != fixed::leave_delimited || !machine.unifier.can_unify(frame->slots()[0], ball)) {
    if (code == fixed::succeed)
      throw formal_error("existence_error", {heap.indicator({heap.atom("reset"), 3}), ball});
    if (code == fixed::end_detour) throw permission_error("suspend", "woken_goal", ball);
    const Liveness& live = machine.liveness.at(code);
    negated |= live.negated;
    const Term copy = heap.compound(Functor(atom::call, live.slots_used + 1));
    std::ranges::fill(copy.args(), atom::nil);
    copy.args()[0] = disguise(code);
    for (const Word slot : live.slots) {
      machine.unifier.occurs.hold(copy.args()[slot + 1] = frame->slots()[slot].deref());
    }
    frames = heap.cons(copy, frames);
    code = frame->continuation;
    frame = frame->previous;
  }
  const Term* slots = frame->slots();
  if (negated || std::ssize(machine.bags) > slots[2].small_value()) {
    throw permission_error("suspend", "negation_or_aggregate", ball);
  }
  machine.continuation = frame->continuation;
  machine.frame = frame->previous;
  return machine.unifier.unify(slots[0], ball) && machine.unifier.unify(slots[1], frames);
}

void resume(Machine& machine, Term continuation, const ChoicePoint* level) {
  if (skip_list(continuation).tail != atom::nil) throw expected("continuation", continuation);
  for (Term rest = continuation; rest != atom::nil; rest = rest.tail()) {
    const Term copy = rest.head();
    const Word* code =
        copy.is_structure() && copy.arg(0).is_small() ? reveal<const Word>(copy.arg(0)) : nullptr;
    const bool known = code == fixed::leave_catch || code == fixed::leave_delimited ||
                       machine.database.code_at(code) != nullptr;
    if (!known || copy.arity() != machine.liveness.at(code).slots_used + 1) {
      throw type_error("continuation", continuation);
    }
    const Liveness& live = machine.liveness.at(code);
    machine.heap.require(copy.arity());
    Term* slots = machine.push_frame(copy.arity(), code).slots();
    std::ranges::copy(copy.args().subspan(1), slots);
    slots[live.slots_used] = Term::small(std::ssize(machine.bags));  // a delimiter's last slot
    for (const Word slot : live.level_slots) slots[slot] = disguise(level);
    machine.heap.ceiling -= copy.arity() + 2;
  }
}

}  // namespace hornet::detail
