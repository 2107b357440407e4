// random.hpp: each engine's own stream of random numbers. Not for secrets.
//
// The generator is SplitMix64, whose whole state is one word, so that a program can save and
// restore it as an integer.
#pragma once

#include "term/heap.hpp"

namespace hornet::detail {

// Seeds it from the system if nothing has yet.
std::uint64_t& random_state(Heap& heap);
// From 0 up to, but not including, the limit, which must be a positive integer.
Term random_below(Heap& heap, Term limit);
// Strictly between 0 and 1.
double random_fraction(Heap& heap);

}  // namespace hornet::detail
