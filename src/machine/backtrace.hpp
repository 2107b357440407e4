// backtrace.hpp: where the latest error was raised.
//
// Raising an error only notes a few code addresses. They become clauses and goals when asked for.
#pragma once

#include <optional>
#include <vector>

#include "machine/stack.hpp"
#include "term/copy.hpp"

namespace hornet::detail {

class Machine;

class Backtrace {
 public:
  // `known` lists the operands of the instruction that raised the error.
  void record(Machine& machine, Term ball, Term known);
  // Throwing this very term again is no new error.
  void note_caught(Term ball) { caught_ = ball; }
  // A list of frame(ClauseReference, Clause, Goal, Known), innermost first.
  Term frames(Machine& machine) const;

  // The latest last call from a program into a library, and whom that call returns to.
  struct {
    const Word* site = nullptr;
    const Frame* frame = nullptr;
    const Word* continuation = nullptr;
  } last_call;

 private:
  std::vector<const Word*> addresses_;
  std::optional<StoredTerm> known_;
  Term caught_ = atom::nil;
};

}  // namespace hornet::detail
