// core.hpp: the interpreter's registers, and the steps that all its instructions share.
//
// An instruction is a member function that takes its operands, and returns true to go on as
// onward() says, or false if it has set `pc` itself. All are inlined into one loop, where the
// members here live in the processor's registers. So nothing here may have its address taken, and
// before anything that may look at the machine or throw, sync() must write them back.
#pragma once

#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

// Operands that only some paths need stay in the code until then. A distance is a label's value.
using Distance = const Word&;
struct LazyTerm {
  const Word* at;

  operator Term() const { return read_wide<Term>(at); }
};

// `Checked` is whether the flag occurs_check is on; a change of it leaves the loop for its twin.
template <bool Checked>
struct Core {
  Machine& machine;
  const Word* pc;
  Term* heap_top;
  Frame* frame;
  Term* structure;  // the next argument to read; in a write stream, the variable to bind

  void sync() {
    machine.pc = pc;
    machine.heap.top = heap_top;
    machine.frame = frame;
  }

  // Goes on from wherever the machine has been left.
  bool reload() {
    pc = is_right_loop() ? machine.pc : fixed::stop;
    heap_top = machine.heap.top;
    frame = machine.frame;
    return false;
  }

  [[nodiscard]] bool is_right_loop() const {
    return (machine.unifier.mode() != OccursMode::ignore) == Checked;
  }

  // Hands the step to the machine.
  template <class Step>
  bool slowly(Step step) {
    sync();
    step();
    return reload();
  }

  bool backtrack() {
    pc = machine.choice->alternative;
    return false;
  }

  bool jump_by(Word distance) {
    pc = follow(pc, distance);
    return false;
  }

  bool branch(Word label) { return label != 0 ? jump_by(label) : backtrack(); }

  [[nodiscard]] bool must_wake() const {
    return __builtin_expect(machine.trail.wake_from != nullptr, 0);
  }
  // The instruction runs again afterwards.
  bool wake() {
    return slowly([&] { machine.wake(); });
  }

  [[nodiscard]] const Word* after(Op op) const { return pc + format_of(op).size; }

  Term new_variable() {
    const Term variable = Term::reference(heap_top);
    *heap_top++ = variable;
    return variable;
  }

  // Whether the term is of this kind, dereferencing it only if it has to.
  template <bool (Term::*Is)() const>
  static bool is(Term& term) {
    if ((term.*Is)()) [[likely]]
      return true;
    term = term.deref();
    return (term.*Is)();
  }
};

}  // namespace hornet::detail
