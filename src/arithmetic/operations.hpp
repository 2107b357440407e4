// operations.hpp: what the evaluable functions mean, with their type checks and their errors.
//
// All take dereferenced numbers. Those that compiled code calls are declared in evaluate.hpp.
#pragma once

#include "arithmetic/evaluate.hpp"

namespace hornet::detail {

// Each returns its argument, or raises the error for one that is not what the name says.
Term integer_operand(Term value);
Term natural_operand(Term value);
Term positive_operand(Term value);

// Raises float_overflow for an integer beyond the floats.
double to_float(const Heap& heap, Term number);
// An infinity or a NaN is an error, unless the engine's flags allow it.
Term float_result(Heap& heap, double value);

Term negate(Heap& heap, Term value);
Term absolute(Heap& heap, Term value);
Term sign_of(Heap& heap, Term value);
Term copy_sign(Heap& heap, Term value, Term sign);
Term minimum(Heap& heap, Term left, Term right);
Term maximum(Heap& heap, Term left, Term right);
Term floor_divide(Heap& heap, Term left, Term right);  // div
Term remainder_of(Heap& heap, Term left, Term right);  // rem
Term bit_xor(Heap& heap, Term left, Term right);
Term power(Heap& heap, Term base, Term exponent);        // ^
Term float_power(Heap& heap, Term base, Term exponent);  // **
Term modular_power(Heap& heap, Term base, Term exponent, Term modulus);

}  // namespace hornet::detail
