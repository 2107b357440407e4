// slow_paths.hpp: the rare cases of tests and arithmetic, kept out of the interpreter's loop.
#pragma once

#include "arithmetic/evaluate.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {

// These evaluate their operands first.
Term apply_slowly(Heap& heap, BinaryFunction function, Term left, Term right);
bool compare_slowly(Heap& heap, Term left, Term right, Word set);

// Calls the real arg/3, which enumerates and raises errors, before the instruction at `pc`.
void call_arg(Machine& machine, Term index, Term term, Term result);

}  // namespace hornet::detail
