#include "builtins/fd/integer.hpp"

#include "arithmetic/integers.hpp"
#include "arithmetic/operations.hpp"
#include "term/compare.hpp"

namespace hornet::detail::fd {

int Int::wide_compare(Term a, Term b) {
  const auto rank = [](Term x) { return x == atom::minus ? -1 : static_cast<int>(x.is_atom()); };
  return a.is_atom() || b.is_atom() ? rank(a) - rank(b) : compare_numbers(a, b);
}

Int Int::wide_add(Int a, Int b) {
  if (!a.is_finite() || !b.is_finite()) return a.is_finite() ? b : a;
  return {heap_of(a, b), integers::add(*heap_of(a, b), a.term_, b.term_)};
}

Int Int::wide_multiply(Int a, Int b) {
  if (a == 0 || b == 0) return 0;
  if (!a.is_finite() || !b.is_finite()) return infinity(a.sign() * b.sign());
  if (heap_of(a, b) == nullptr) return a.term_.small_value() * b.term_.small_value();
  return {heap_of(a, b), integers::multiply(*heap_of(a, b), a.term_, b.term_)};
}

Int Int::wide_floor_divide(Int a, Int b) {
  if (both_small(a, b)) {
    const std::int64_t quotient = a.term_.small_value() / b.term_.small_value();
    const bool rounded_up = (a < 0) != (b < 0) && quotient * b.term_.small_value() != a;
    return {heap_of(a, b), Term::small(rounded_up ? quotient - 1 : quotient)};
  }
  if (!b.is_finite()) return a.sign() * b.sign() < 0 ? -1 : 0;
  if (!a.is_finite()) return infinity(a.sign() * b.sign());
  return {heap_of(a, b), detail::floor_divide(*heap_of(a, b), a.term_, b.term_)};
}

}  // namespace hornet::detail::fd
