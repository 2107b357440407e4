// interrupts.cpp: what breaks into a running program: woken goals, limits, Ctrl-C, collection.
//
// Calls count down to a poll, so one check serves them all. To run a goal, the machine makes a
// detour: it puts the live registers in a frame, and the goal returns to code that fetches them.
#include <algorithm>

#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

// So many calls cannot use up the heap's slack.
constexpr std::int64_t calls_between_polls = 256;

bool belongs_to_program(Database& database, const Predicate& callee) {
  const Predicate* definition = database.resolve(callee.module.name, callee.functor);
  return definition == nullptr || !definition->module.library;
}

}  // namespace

// A goal that runs the hooks of the attributed variables bound since the last time, oldest first.
std::optional<Term> Machine::take_woken() {
  if (trail.wake_from == nullptr) return std::nullopt;
  Term woken = atom::true_;
  trail.for_each_binding(std::exchange(trail.wake_from, nullptr), [&](Term variable) {
    if (!variable.is_attributed() || variable.attributes().deref() == atom::nil) return;
    woken = heap.compound(atom::wake, {variable.attributes(), variable.deref(), woken});
  });
  return woken.is_compound() ? std::optional(woken) : std::nullopt;
}

void Machine::poll(Predicate* callee) {
  std::int64_t calls =
      collector.stress != 0 ? static_cast<std::int64_t>(collector.stress) : calls_between_polls;
  for (const Limit& limit : limits) calls = std::min(calls, limit.inferences - inferences());
  trail.countdown.grant(intercepting ? 0 : std::clamp<std::int64_t>(calls, 0, calls_between_polls));

  if (watchdog) watchdog();

  const std::size_t arity = callee != nullptr ? callee->functor.arity() : 0;
  if (const std::optional<Term> woken = take_woken()) {
    // Hooks that keep waking each other must not starve the rest, so it follows at the next call.
    trail.countdown.expire();
    return detour(*woken, arity, false);
  }
  collector.poll(arity);

  for (auto limit = limits.begin(); limit != limits.end(); ++limit) {
    const bool timed = limit->deadline != std::chrono::steady_clock::time_point::max();
    if (inferences() > limit->inferences ||
        (timed && std::chrono::steady_clock::now() >= limit->deadline)) {
      const Term ball = limit->ball.get();
      limit->inferences = std::numeric_limits<std::int64_t>::max();
      limit->deadline = std::chrono::steady_clock::time_point::max();
      return throw_ball(ball);
    }
  }
  if (interrupt_requested.load(std::memory_order_relaxed) && interrupt_requested.exchange(false)) {
    return detour(heap.atom("$interrupted"), arity, false);
  }
  if (intercepting && callee != nullptr && belongs_to_program(database, *callee)) {
    intercepting = false;
    const Term goal = heap.compound(atom::colon, {callee->module.name, current_goal(*callee)});
    call(atom::system, heap.compound("$intercepted", {goal}));
  }
}

void Machine::wake() {
  if (const std::optional<Term> woken = take_woken()) detour(*woken);
}

void Machine::detour(Term goal) {
  const Liveness& live = liveness.at(pc);
  Word next = 0;
  for (const Word index : live.registers) {
    while (next < index) registers[next++] = atom::nil;
    ++next;
  }
  detour(goal, next, live.has_frame);
}

void Machine::detour(Term goal, std::size_t live_registers, bool has_frame) {
  // A frame is described by the code that goes on in it. The clause needs no other continuation
  // while it has a frame, as the frame holds its own.
  if (has_frame) continuation = pc;
  Term* slots = push_frame(fixed::detour_slots + live_registers, fixed::end_detour).slots();
  slots[0] = disguise(pc);
  slots[1] = disguise(cut_level);
  slots[2] = Term::small(static_cast<std::int64_t>(live_registers));
  copy_cells(registers.data(), live_registers, slots + fixed::detour_slots);
  call(atom::system, goal);
}

void Machine::end_detour() {
  const Term* slots = frame->slots();
  pc = reveal<const Word>(slots[0]);
  cut_level = reveal<ChoicePoint>(slots[1]);
  copy_cells(slots + fixed::detour_slots, slots[2].small_value(), registers.data());
  continuation = frame->continuation;
  frame = frame->previous;
}

}  // namespace hornet::detail
