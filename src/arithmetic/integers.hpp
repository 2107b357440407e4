// integers.hpp: exact arithmetic on integer terms of any size.
//
// Every function takes dereferenced integers. GMP aborts if it cannot allocate, so each one that
// lets GMP allocate calls require_limbs() first.
#pragma once

#include "term/big_integer.hpp"

namespace hornet::detail::integers {

// Raises a resource error unless a number this long fits, with GMP's working space for making it.
void require_limbs(Heap& heap, std::size_t limbs);

inline int sign(Term value) {
  if (value.is_box()) return value.box_kind() == BoxKind::negative_integer ? -1 : 1;
  return static_cast<int>(value.small_value() > 0) - static_cast<int>(value.small_value() < 0);
}
inline std::size_t limb_count(Term value) {
  return value.is_small() ? 1 : value.bytes().size() / sizeof(mp_limb_t);
}
bool is_odd(Term value);
std::size_t bit_length(Term value);  // of the magnitude

double to_double(Term value);                // the nearest; infinite if there is none
Term from_double(Heap& heap, double value);  // must be finite and whole

Term add(Heap& heap, Term left, Term right);
Term subtract(Heap& heap, Term left, Term right);
Term multiply(Heap& heap, Term left, Term right);
// These two round towards zero. The divisor must not be zero.
Term quotient(Heap& heap, Term dividend, Term divisor);
Term remainder(Heap& heap, Term dividend, Term divisor);
// A negative count shifts right.
Term shift(Heap& heap, Term value, Term count);
// The exponent must not be negative.
Term power(Heap& heap, Term base, Term exponent);
Term modular_power(Heap& heap, Term base, Term exponent, Term modulus);
// Rounds towards zero. The degree must be positive, and odd if the value is negative.
Term root(Heap& heap, Term value, Term degree);

// For a GMP function whose result is no longer than its operands together.
using GmpFunction = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);
Term apply(Heap& heap, GmpFunction function, Term left, Term right);

}  // namespace hornet::detail::integers
