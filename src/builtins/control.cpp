// control.cpp: the built-ins that steer execution; stdlib/system/control.pl has the rest.
#include <chrono>

#include "builtins/registry.hpp"
#include "compile/body.hpp"
#include "machine/continuations.hpp"
#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

bool succeed(Args /*args*/) { return true; }
bool fail(Args /*args*/) { return false; }

// ?A = ?B: unifies the two terms, with the occurs check if the flag occurs_check asks for it.
bool unify(Args args) { return args.unify(0, args[1]); }

// unify_with_occurs_check(?A, ?B): unifies the two terms, unless that would make one cyclic.
bool unify_with_occurs_check(Args args) {
  return args.machine().unifier.unify_with_occurs_check(args[0], args[1]);
}

// The choice point below a nondeterministic built-in's own.
const ChoicePoint* callers_choice(Args args) { return args.machine().choice->previous; }

// A control construct that reached call/1 is interpreted by '$body'/3, which costs no compilation.
bool control_construct(Args args) {
  Heap& heap = args.heap();
  const Term body = to_body(heap, heap.compound(args.functor().name(), {args[0], args[1]}));
  return args.continue_with(
      heap.compound(atom::body, {body, args.module(), disguise(callers_choice(args))}));
}

// Only reached if the module is not an atom.
bool qualified_goal(Args args) { throw expected("module", args[0]); }

// '$choice'(-Level)
bool newest_choice(Args args) { return args.unify(0, disguise(args.machine().choice)); }

// '$cut'(+Level)
bool cut_to_level(Args args) {
  const auto* level = reveal<const ChoicePoint>(Term::small(args.integer(0)));
  const std::optional<Term> cleanups = args.machine().cut_back(level);
  return !cleanups || args.continue_with(*cleanups);
}

// '$cleanup_point'(+Handler): a choice point that runs the handler however it comes to an end.
bool cleanup_point(Args args) {
  Machine& machine = args.machine();
  Heap& heap = args.heap();
  if (args.is_retry()) {
    const Term run = heap.compound("$run_cleanups", {heap.cons(args[0], atom::nil), atom::fail});
    return args.continue_with(heap.compound(atom::comma, {run, atom::fail}));
  }
  args.retry_with(atom::nil);
  machine.choice->alternative = fixed::cleanup_point;
  machine.newest_cleanup = machine.choice;
  return true;
}

// '$drop_cleanup_point'(+Level): removes it without a word, if it is the newest choice point.
bool drop_cleanup_point(Args args) {
  Machine& machine = args.machine();
  if (args[0] != disguise(machine.choice) || machine.choice->alternative != fixed::cleanup_point)
    return false;
  machine.set_choice(machine.choice->previous);
  return true;
}

// '$limit'(+Amount, +Ball, +Level): throws the ball after so many inferences or, for a float,
// seconds.
bool start_limit(Args args) {
  constexpr double longest_wait = 1e9;
  Machine& machine = args.machine();
  Limit limit{.ball = StoredTerm(args.heap(), args[1]),
              .owner = reveal<const ChoicePoint>(Term::small(args.integer(2)))};
  if (args[0].is_float()) {
    const std::chrono::duration<double> wait(std::min(args[0].float_value(), longest_wait));
    limit.deadline = std::chrono::steady_clock::now() +
                     std::chrono::duration_cast<std::chrono::nanoseconds>(wait);
  } else {
    limit.inferences = machine.inferences() + std::min(args.integer(0), Term::max_small);
  }
  machine.limits.push_back(std::move(limit));
  machine.trail.countdown.expire();
  return true;
}

bool end_limit(Args args) {
  if (!args.machine().limits.empty()) args.machine().limits.pop_back();
  return true;
}

// halt(+Status): ends the program with this exit status.
bool halt(Args args) { throw Halt{static_cast<int>(args.integer(0))}; }

// shift(+Ball): returns from the innermost reset/3 whose ball unifies with this one.
bool shift(Args args) {
  try {
    // The wrapper keeps a reset/3 with an unbound ball from taking tabling's suspensions.
    return suspend(args.machine(), args.heap().compound("shifted", {args[0]}));
  } catch (const PrologError& error) {
    if (error.name != "existence_error") throw;
    throw existence_error("reset", args[0]).because("no reset/3 waits for this ball");
  }
}

bool resume_goal(Args args) {
  resume(args.machine(), args[0], callers_choice(args));
  return true;
}

bool intercept(Args args) {
  args.machine().intercepting = args.boolean(0);
  args.trail().countdown.expire();
  return true;
}

bool error_frames(Args args) {
  return args.unify(0, args.machine().backtrace.frames(args.machine()));
}

}  // namespace

void define_control_builtins(Machine& machine) {
  constexpr Determinism nondet = Determinism::nondet;
  define_builtins(machine, {{"true", 0, succeed},
                            {"!", 0, succeed},
                            {"fail", 0, fail},
                            {"false", 0, fail},
                            {"=", 2, unify},
                            {"unify_with_occurs_check", 2, unify_with_occurs_check},
                            {",", 2, control_construct, nondet},
                            {";", 2, control_construct, nondet},
                            {"|", 2, control_construct, nondet},
                            {"->", 2, control_construct, nondet},
                            {"*->", 2, control_construct, nondet},
                            {":", 2, qualified_goal},
                            {"halt", 1, halt},
                            {"$choice", 1, newest_choice},
                            {"$cut", 1, cut_to_level, nondet},
                            {"$cleanup_point", 1, cleanup_point, nondet},
                            {"$drop_cleanup_point", 1, drop_cleanup_point},
                            {"$limit", 3, start_limit},
                            {"$end_limit", 0, end_limit},
                            {"shift", 1, shift, nondet},
                            {"$resume", 1, resume_goal, nondet},
                            {"$intercept", 1, intercept},
                            {"$error_frames", 1, error_frames}});
}

}  // namespace hornet::detail
