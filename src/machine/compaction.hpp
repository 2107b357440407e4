// compaction.hpp: one collection of the heap: mark the live cells, then slide them together.
//
// Sliding keeps their order, so a choice point's heap top and the age of a variable stay addresses.
// Liveness is by cell, since a variable inside a dead structure may live on.
#pragma once

#include "term/term.hpp"

namespace hornet::detail {

class Machine;

// Collects the cells from `start` up. Those below count as live; the ones among them that point
// above are on the trail or in the collector's list. The first `arity` registers are live.
void compact_heap(Machine& machine, Term* start, std::size_t arity);

}  // namespace hornet::detail
