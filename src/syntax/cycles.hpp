// cycles.hpp: a finite form for a cyclic term.
#pragma once

#include "term/heap.hpp"

namespace hornet::detail {

// @(Skeleton, [Variable = Value, ...]), which has no cycle and shares the term's variables. Doing
// the unifications makes the skeleton equal to the term.
Term factor_cycles(Heap& heap, Term term);

}  // namespace hornet::detail
