#include "arithmetic/operations.hpp"

#include <cmath>

#include "arithmetic/integers.hpp"
#include "term/compare.hpp"

namespace hornet::detail {
namespace {

constexpr Term zero = Term::small(0);
constexpr Term one = Term::small(1);

bool both_small(Term left, Term right) { return left.is_small() && right.is_small(); }
bool both_integers(Term left, Term right) { return left.is_integer() && right.is_integer(); }
bool is_nan(Term number) { return number.is_float() && std::isnan(number.float_value()); }

bool is_negative(Term number) {
  return number.is_float() ? std::signbit(number.float_value()) : integers::sign(number) < 0;
}

void require_integers(Term left, Term right) {
  integer_operand(left);
  integer_operand(right);
}

void require_divisible(Term dividend, Term divisor) {
  require_integers(dividend, divisor);
  if (divisor == zero) throw evaluation_error("zero_divisor");
}

Term divided_by_zero(Heap& heap, double infinity) {
  if (!heap.arithmetic.allow_zero_division) throw evaluation_error("zero_divisor");
  return heap.real(infinity);
}

Term real_power(Heap& heap, Term base, Term exponent) {
  const double x = to_float(heap, base);
  const double y = to_float(heap, exponent);
  if (x != 0 || !(y < 0)) return float_result(heap, std::pow(x, y));
  if (heap.iso) throw evaluation_error("undefined");
  return divided_by_zero(heap, std::pow(x, y));
}

// Of two that compare equal, a float wins over an integer, and zeros go by their signs.
Term extreme(Term left, Term right, bool greatest) {
  if (is_nan(left) || is_nan(right)) return is_nan(left) ? right : left;
  const std::partial_ordering order = compare_values(left, right);
  if (std::is_neq(order)) return std::is_gt(order) == greatest ? left : right;
  if (is_negative(left) != is_negative(right)) return is_negative(right) == greatest ? left : right;
  return left.is_float() ? left : right;
}

}  // namespace

Term integer_operand(Term value) {
  if (!value.is_integer()) throw expected("integer", value);
  return value;
}

Term natural_operand(Term value) {
  if (integers::sign(integer_operand(value)) < 0) throw domain_error("not_less_than_zero", value);
  return value;
}

Term positive_operand(Term value) {
  if (integers::sign(integer_operand(value)) <= 0) throw domain_error("not_less_than_one", value);
  return value;
}

double to_float(const Heap& heap, Term number) {
  if (number.is_float()) return number.float_value();
  const double value = integers::to_double(number);
  if (std::isinf(value) && !heap.arithmetic.allow_overflow) {
    throw evaluation_error("float_overflow");
  }
  return value;
}

Term float_result(Heap& heap, double value) {
  if (std::isnan(value)) {
    if (!heap.arithmetic.allow_undefined) throw evaluation_error("undefined");
    return heap.real(std::abs(value));  // one NaN, whatever sign the processor gives it
  }
  if (std::isinf(value) && !heap.arithmetic.allow_overflow) {
    throw evaluation_error("float_overflow");
  }
  return heap.real(value);
}

std::partial_ordering compare_values(Term left, Term right) {
  if (both_integers(left, right)) return compare_numbers(left, right) <=> 0;
  const auto nearest = [](Term number) {
    return number.is_float() ? number.float_value() : integers::to_double(number);
  };
  const double x = nearest(left);
  const double y = nearest(right);
  if (x == y && std::isinf(x)) return compare_numbers(left, right) <=> 0;
  return x <=> y;
}

Term add(Heap& heap, Term left, Term right) {
  if (both_integers(left, right)) return integers::add(heap, left, right);
  return float_result(heap, to_float(heap, left) + to_float(heap, right));
}

Term subtract(Heap& heap, Term left, Term right) {
  if (both_integers(left, right)) return integers::subtract(heap, left, right);
  return float_result(heap, to_float(heap, left) - to_float(heap, right));
}

Term multiply(Heap& heap, Term left, Term right) {
  if (both_integers(left, right)) return integers::multiply(heap, left, right);
  return float_result(heap, to_float(heap, left) * to_float(heap, right));
}

Term divide(Heap& heap, Term left, Term right) {
  if (both_integers(left, right) && !heap.iso && remainder_of(heap, left, right) == zero) {
    return integers::quotient(heap, left, right);
  }
  const double x = to_float(heap, left);
  const double y = to_float(heap, right);
  if (y == 0 && std::isfinite(x) && (x != 0 || heap.iso)) return divided_by_zero(heap, x / y);
  return float_result(heap, x / y);
}

Term integer_divide(Heap& heap, Term left, Term right) {
  require_divisible(left, right);
  return integers::quotient(heap, left, right);
}

Term remainder_of(Heap& heap, Term left, Term right) {
  require_divisible(left, right);
  return integers::remainder(heap, left, right);
}

Term modulo(Heap& heap, Term left, Term right) {
  const Term rest = remainder_of(heap, left, right);
  return integers::sign(rest) == -integers::sign(right) ? integers::add(heap, rest, right) : rest;
}

Term floor_divide(Heap& heap, Term left, Term right) {
  const Term truncated = integer_divide(heap, left, right);
  const bool rounded_up =
      is_negative(left) != is_negative(right) && integers::remainder(heap, left, right) != zero;
  return rounded_up ? integers::subtract(heap, truncated, one) : truncated;
}

Term bit_and(Heap& heap, Term left, Term right) {
  if (both_small(left, right)) return Term::small(left.small_value() & right.small_value());
  require_integers(left, right);
  return integers::apply(heap, mpz_and, left, right);
}

Term bit_or(Heap& heap, Term left, Term right) {
  if (both_small(left, right)) return Term::small(left.small_value() | right.small_value());
  require_integers(left, right);
  return integers::apply(heap, mpz_ior, left, right);
}

Term bit_xor(Heap& heap, Term left, Term right) {
  if (both_small(left, right)) return Term::small(left.small_value() ^ right.small_value());
  require_integers(left, right);
  return integers::apply(heap, mpz_xor, left, right);
}

Term shift_left(Heap& heap, Term left, Term right) {
  require_integers(left, right);
  return integers::shift(heap, left, right);
}

Term shift_right(Heap& heap, Term left, Term right) {
  require_integers(left, right);
  return integers::shift(heap, left, negate(heap, right));
}

Term negate(Heap& heap, Term value) {
  return value.is_float() ? heap.real(-value.float_value()) : integers::subtract(heap, zero, value);
}

Term absolute(Heap& heap, Term value) { return is_negative(value) ? negate(heap, value) : value; }

Term sign_of(Heap& heap, Term value) {
  if (value.is_integer()) return Term::small(integers::sign(value));
  if (is_nan(value)) return value;
  return heap.real(value.float_value() == 0 ? 0 : std::copysign(1.0, value.float_value()));
}

Term copy_sign(Heap& heap, Term value, Term sign) {
  return is_negative(value) == is_negative(sign) ? value : negate(heap, value);
}

Term minimum(Heap& /*heap*/, Term left, Term right) { return extreme(left, right, false); }

Term maximum(Heap& /*heap*/, Term left, Term right) { return extreme(left, right, true); }

Term power(Heap& heap, Term base, Term exponent) {
  if (both_integers(base, exponent)) {
    if (!is_negative(exponent) || integers::bit_length(base) == 1) {
      return integers::power(heap, base, absolute(heap, exponent));
    }
    if (heap.iso && base != zero) throw type_error("float", base);
  } else if (!heap.iso) {
    // SWI-Prolog gives an integer wherever the result cannot depend on the float's precision.
    if (base == one || std::is_eq(compare_values(exponent, zero))) return one;
    if (base == zero && std::is_gt(compare_values(exponent, zero))) return zero;
  }
  return real_power(heap, base, exponent);
}

Term float_power(Heap& heap, Term base, Term exponent) {
  return heap.iso ? real_power(heap, base, exponent) : power(heap, base, exponent);
}

Term modular_power(Heap& heap, Term base, Term exponent, Term modulus) {
  natural_operand(base);
  natural_operand(exponent);
  return integers::modular_power(heap, base, exponent, positive_operand(modulus));
}

}  // namespace hornet::detail
