// compare.hpp: the standard order of terms, identity and variance.
#pragma once

#include "term/heap.hpp"

namespace hornet::detail {

// Negative, zero or positive. Variables < numbers < strings < atoms < compounds.
int compare(Heap& heap, Term left, Term right);
// By value alone, and exactly, whatever the two types. NaN comes before every other number.
int compare_numbers(Term left, Term right);
bool identical(Heap& heap, Term left, Term right);
// Equal up to a renaming of variables. Attributes count.
bool variant(Heap& heap, Term left, Term right);

}  // namespace hornet::detail
