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
class Predicate;

class Backtrace {
 public:
  // Notes where the machine stands, and the operands of its instruction.
  void record(Machine& machine);
  void mark_atoms(AtomTable& atoms) const { atoms.mark(operands_); }
  // A list of frame(ClauseReference, Clause, Goal, Known), innermost first.
  Term frames(Machine& machine) const;

  // Throwing this very term again is no new error. The collector moves it, but does not keep it.
  Term caught = atom::nil;

  // The latest last call from a program into a library, and whom that call returns to.
  struct {
    const Word* site = nullptr;
    const Frame* frame = nullptr;
    const Word* continuation = nullptr;
  } last_call;

 private:
  std::vector<const Word*> addresses_;
  std::vector<Term> operands_;          // flattened, as a list of Position-Value
  const Predicate* builtin_ = nullptr;  // whose arguments they are; null for arithmetic
};

}  // namespace hornet::detail
