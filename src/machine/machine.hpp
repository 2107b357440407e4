// machine.hpp: one whole engine: its memory, its database and the registers of the bytecode.
//
// The interpreter keeps the busiest registers in locals, and writes them here before it calls
// anything that may look. To run a goal from C++, see query.hpp. A Machine is a megabyte, nearly
// all of it untouched, so make it with std::make_unique.
#pragma once

#include <atomic>
#include <chrono>
#include <memory>
#include <optional>
#include <vector>

#include "compile/liveness.hpp"
#include "database/database.hpp"
#include "machine/args.hpp"
#include "machine/backtrace.hpp"
#include "machine/collector.hpp"
#include "machine/overdraft.hpp"
#include "machine/stack.hpp"
#include "unify/unifier.hpp"

namespace hornet::detail {

// An exception that no catch/3 inside the query took.
struct UncaughtException {
  std::shared_ptr<StoredTerm> ball;
};

// The answers that one findall/3 has collected: flattened terms, each after its size.
struct Bag {
  const ChoicePoint* owner;
  std::vector<Term> cells;
};

// Thrown into the program once either bound is passed.
struct Limit {
  std::int64_t inferences = std::numeric_limits<std::int64_t>::max();
  std::chrono::steady_clock::time_point deadline = std::chrono::steady_clock::time_point::max();
  StoredTerm ball;
  const ChoicePoint* owner;  // the limit goes when an exception unwinds to this or beyond
};

class Machine {
 public:
  explicit Machine(std::size_t stack_limit = Heap::default_limit);
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  ~Machine();

  // Safe in a signal handler and on another thread: the program soon calls '$interrupted'/0.
  void request_interrupt() { interrupt_requested.store(true, std::memory_order_relaxed); }
  [[nodiscard]] std::int64_t inferences() const { return trail.countdown.calls_made(); }
  // Asking for more than was reserved at the start gives all of that.
  void set_stack_limit(std::size_t bytes);

  // --- control.cpp ---
  [[nodiscard]] Term* top() const { return stack_top(frame, choice); }
  [[nodiscard]] std::size_t stack_size() const { return heap.end() - top(); }
  ChoicePoint& push_choice(const Word* alternative, std::size_t count);
  void set_choice(ChoicePoint* newest) {
    choice = newest;
    trail.boundary = std::max(newest->heap_top, trail.floor);
  }
  // Undoes everything since the newest choice point, and keeps that.
  void restore();
  void lower_floor();
  // Returns a goal that runs the clean-up handlers which the cut has passed, if any.
  std::optional<Term> cut_back(const ChoicePoint* level);
  // Takes away the alternative of one choice point.
  void soft_cut(ChoicePoint* level);
  void drop_bags(std::size_t kept);
  // Keeps all that is on the heap now through backtracking.
  void freeze_heap();
  // Loads the registers to call the goal in the first one, with `count` - 1 extra arguments.
  Predicate& prepare_call(Atom module, std::size_t count);
  Frame& push_frame(std::size_t slots, const Word* returns_to);

  // All the rest leave in `pc` where to go on.
  void call(Atom module, Term goal);
  void backtrack() { pc = choice->alternative; }
  void proceed();
  void cut_with_cleanups(const ChoicePoint* level);

  // --- interrupts.cpp ---
  // At the entry of `callee`, or at a continuation if that is null.
  void poll(Predicate* callee);
  // These run a goal before the instruction at `pc`, in the middle of a clause.
  void wake();
  void detour(Term goal);
  void end_detour();

  // --- exceptions.cpp: these may throw UncaughtException ---
  void enter_catch();
  // May use the slack and pass the budget, since the error may be about a lack of memory.
  Term error_term(const PrologError& error, std::optional<Functor> predicate);
  void raise(const PrologError& error);
  void throw_ball(Term ball);

  // --- continuations.cpp ---
  void enter_delimited();

  // --- clause_search.cpp ---
  void link(Predicate& predicate);
  void refuse_call(const Predicate& predicate);
  void first_clause(Predicate& predicate);
  void next_clause();

  // --- args.cpp ---
  void try_builtin(const Predicate& predicate);
  void retry_builtin();

  // --- interpreter.cpp: runs the goal, or from `pc`, to an answer or to the query's end ---
  bool run(Atom module, std::optional<Term> goal);

  Heap heap;
  Trail trail;

  const Word* pc = nullptr;
  const Word* continuation = nullptr;
  Frame* frame = nullptr;
  ChoicePoint* choice = nullptr;
  ChoicePoint* cut_level = nullptr;  // the newest choice point when the running clause was called
  const ChoicePoint* newest_cleanup = nullptr;  // no newer one has a clean-up handler
  // Where the running write stream began to build; null once what it built may close a cycle.
  const Term* built_from = nullptr;

  BuiltinCall builtin{heap, *this};
  struct {
    bool is_retry = false;
    bool wants_retry = false;
    std::optional<Term> goal;
  } nondeterministic;
  std::array<Term, 3> inline_operands{};

  Unifier unifier;
  Database database;
  LivenessCache liveness;
  Collector collector;
  Overdraft overdraft;
  Backtrace backtrace;

  std::vector<Bag> bags;
  std::vector<Limit> limits;
  std::unordered_map<Atom, Term> globals;  // each a compound whose one argument is the value
  Term* frozen_top;
  std::chrono::system_clock::time_point started = std::chrono::system_clock::now();
  bool intercepting = false;
  std::optional<Atom> residue_variable;  // the global in which call_residue_vars/2 collects
  std::function<void()> watchdog;  // the host's; runs at each poll, and throws to stop the query
  std::atomic<bool> interrupt_requested = false;
  std::vector<std::pair<ServiceFactory, std::unique_ptr<Service>>> services;

  std::array<Term, register_count> registers;

 private:
  std::optional<Term> take_woken();
  Term current_goal(const Predicate& callee);
  void detour(Term goal, std::size_t live_registers, bool has_frame);
  void enter_clause(Clause& clause, std::span<const Term> arguments);
  void call_builtin(const Predicate& predicate, bool is_retry);
};

}  // namespace hornet::detail
