// term_sorter.hpp: a stable sort by the standard order of terms, which seldom compares two terms.
//
// It finds the first place where the keys differ, sums up what each has there in one integer, its
// digest, and sorts the digests by radix. Items with equal digests are sorted again, further on.
// Invariant: of two keys in one range, the one with the smaller digest comes first.
#pragma once

#include <span>

#include "term/heap.hpp"

namespace hornet::detail {

enum class Direction : bool { ascending, descending };
enum class Duplicates : bool { keep, remove };

struct SortOrder {
  std::span<const std::size_t> key_path;  // argument positions, from 0; every item must have them
  Direction direction = Direction::ascending;
  Duplicates duplicates = Duplicates::keep;
};

// Sorts the first `length` items of the list into a new one.
Term sorted_list(Heap& heap, Term list, std::size_t length, SortOrder order);

}  // namespace hornet::detail
