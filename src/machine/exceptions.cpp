// exceptions.cpp: catch/3 and throw/1.
//
// catch/3 pushes a frame and a choice point that marks it. The choice point outlasts the goal if
// that leaves others, so a catch is active only while its frame is among the current one's parents.
#include <algorithm>

#include "compile/fusion.hpp"
#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

using Block = std::vector<Term>;

// Unwinding overwrites the heap. The copy counts against no limit, as one may just have been hit.
Block copy_off(Heap& heap, Term term) {
  const std::span<const Term> cells = flatten(heap, term, Attributes::keep);
  return {cells.begin(), cells.end()};
}

// The built-in that the instruction stands for.
std::optional<Functor> running_builtin(const Machine& machine) {
  const Op op = plain_op(machine.pc);
  if ((op >= Op::builtin0 && op <= Op::builtin3) || op == Op::run_builtin ||
      op == Op::try_builtin || op == Op::retry_builtin) {
    return machine.builtin.predicate->functor;
  }
  if (op >= Op::evaluate && op <= Op::apply_binary) return Functor(atom::is, 2);
  if (op != Op::test_numbers && op != Op::test_small) return std::nullopt;
  constexpr std::array by_orders{atom::nil,          atom::less,    atom::number_equal,
                                 atom::less_equal,   atom::greater, atom::number_unequal,
                                 atom::greater_equal};
  return Functor(by_orders[machine.pc[format_of(op).offsets[2]]], 2);
}

// A ball that the nearest catch/3 names is a program's own way to return, and needs no backtrace.
bool may_be_reported(Term ball, ChoicePoint* choice) {
  if (ball.is(atom::error, 2)) return true;
  while (choice != nullptr && choice->alternative != fixed::catch_point) choice = choice->previous;
  return choice == nullptr || key_of(choice->saved()[0].deref()) != key_of(ball);
}

// Under the flag occurs_check a catcher that would become cyclic lets the ball pass.
bool catches(Unifier& unifier, Term catcher, Term ball) {
  return unifier.mode() == OccursMode::ignore ? unifier.unify_unchecked(catcher, ball)
                                              : unifier.unify_with_occurs_check(catcher, ball);
}

// `rest`, after the handlers of the clean-up points that the exception has passed.
Term after_cleanups(Heap& heap, const std::vector<Block>& passed, Term ball, Term rest) {
  if (passed.empty()) return rest;
  std::vector<Term> handlers;
  handlers.reserve(passed.size());
  for (const Block& handler : passed) handlers.push_back(instantiate(heap, handler));
  const Term reason = heap.compound("exception", {ball});
  return heap.compound(atom::comma,
                       {heap.compound("$run_cleanups", {heap.list(handlers), reason}), rest});
}

}  // namespace

void Machine::enter_catch() {
  push_frame(0, fixed::leave_catch);
  copy_cells(&registers[1], 3, push_choice(fixed::catch_point, 3).saved());
  call(registers[3].atom(), registers[0]);
}

Term Machine::error_term(const PrologError& error, std::optional<Functor> predicate) {
  heap.ceiling = top();
  const Budget::Waiver waiver(heap.budget);
  return error.to_term(heap, predicate);
}

void Machine::raise(const PrologError& error) {
  const Term ball = error_term(error, running_builtin(*this));
  if (error.name == "resource_error" && error.words.front() == "program_space") {
    overdraft.lend(heap.budget);
    collector.request_full();
    trail.countdown.expire();
  }
  throw_ball(ball);
}

void Machine::throw_ball(Term ball) {
  ball = ball.deref();
  if (ball.is_variable()) throw instantiation_error();
  const Block thrown = copy_off(heap, ball);
  if (may_be_reported(ball, choice) && ball != backtrace.caught) backtrace.record(*this);
  trail.wake_from = nullptr;

  std::vector<Block> cleanups;
  for (const Frame* active = frame;; set_choice(choice->previous)) {
    const Word* kind = choice->alternative;
    if (kind == fixed::catch_point) {
      while (active != nullptr && active < choice->frame) active = active->previous;
      if (active != choice->frame) continue;
    } else if (kind != fixed::cleanup_point && kind != fixed::exhausted) {
      continue;
    }
    restore();
    heap.ceiling = top();
    if (kind == fixed::cleanup_point) {
      cleanups.push_back(copy_off(heap, choice->saved()[0]));
      continue;
    }
    ball = instantiate(heap, thrown);
    trail.cover_attributed();
    if (kind == fixed::exhausted || catches(unifier, choice->saved()[0], ball)) break;
  }

  while (!bags.empty() && bags.back().owner <= choice) drop_bags(bags.size() - 1);
  while (!limits.empty() && limits.back().owner <= choice) limits.pop_back();
  backtrace.caught = ball;
  const bool caught = choice->alternative == fixed::catch_point;
  Term next = caught ? choice->saved()[1] : heap.compound(atom::throw_, {ball});
  const Atom module = caught ? choice->saved()[2].atom() : atom::system;
  next = after_cleanups(heap, cleanups, ball, next);
  trail.cover_attributed();
  if (caught) {
    continuation = frame->continuation;
    frame = frame->previous;
    set_choice(choice->previous);
  }
  collector.recover();
  if (caught || !cleanups.empty()) return call(module, next);

  heap.ceiling = top();
  const Budget::Waiver waiver(heap.budget);
  throw UncaughtException{std::make_shared<StoredTerm>(heap, ball)};
}

}  // namespace hornet::detail
