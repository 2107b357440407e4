// evaluate.hpp: the value of an arithmetic expression, and the functions that compiled code calls.
//
// Results are built on the heap. One that would not fit raises a resource error before any work is
// done, because GMP aborts when it runs out of memory.
#pragma once

#include <compare>
#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

// Takes any term, of any depth, and gives a number.
Term evaluate(Heap& heap, Term expression);

// All that follow take dereferenced numbers.
using UnaryFunction = Term (*)(Heap&, Term);
using BinaryFunction = Term (*)(Heap&, Term, Term);

// Null if there is no such function, or if it needs its arguments unevaluated, as [X] does.
UnaryFunction find_unary(const Heap& heap, Atom name);
BinaryFunction find_binary(const Heap& heap, Atom name);
std::vector<Functor> evaluable_functors(Heap& heap);

Term add(Heap& heap, Term left, Term right);
Term subtract(Heap& heap, Term left, Term right);
Term multiply(Heap& heap, Term left, Term right);
Term divide(Heap& heap, Term left, Term right);          // /
Term integer_divide(Heap& heap, Term left, Term right);  // //
Term modulo(Heap& heap, Term left, Term right);
Term bit_and(Heap& heap, Term left, Term right);
Term bit_or(Heap& heap, Term left, Term right);
Term shift_left(Heap& heap, Term left, Term right);
Term shift_right(Heap& heap, Term left, Term right);

// Unordered if either is NaN.
std::partial_ordering compare_values(Term left, Term right);

}  // namespace hornet::detail
