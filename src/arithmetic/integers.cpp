#include "arithmetic/integers.hpp"

#include <gmpxx.h>
#include <algorithm>
#include <climits>
#include <cmath>
#include <utility>

namespace hornet::detail::integers {
namespace {

// GMP's subquadratic algorithms need several times the size of their operands.
constexpr std::size_t scratch_factor = 12;
// Up to this length GMP works on the C++ stack or in a few small blocks.
constexpr std::size_t modest_limbs = 1024;

// An integer as a sign and a magnitude. Zero has one limb.
class Digits {
 public:
  explicit Digits(Term value)
      : size(static_cast<mp_size_t>(limb_count(value))), negative(sign(value) < 0) {
    if (value.is_small()) {
      only_ = std::abs(value.small_value());
    } else {
      limbs = reinterpret_cast<const mp_limb_t*>(value.bytes().data());
    }
  }
  Digits(const Digits&) = delete;
  Digits& operator=(const Digits&) = delete;

  [[nodiscard]] bool smaller_than(const Digits& other) const {
    return size != other.size ? size < other.size : mpn_cmp(limbs, other.limbs, size) < 0;
  }

  const mp_limb_t* limbs = &only_;
  mp_size_t size;
  bool negative;

 private:
  mp_limb_t only_ = 0;
};

// Room above the heap's top, placed so that a result written there is already inside its box.
mp_limb_t* open_result(Heap& heap, mp_size_t limbs) {
  heap.require(limbs + 2);
  return reinterpret_cast<mp_limb_t*>(heap.top + 1);
}

Term close_result(Heap& heap, mp_size_t size, bool negative) {
  const auto* limbs = reinterpret_cast<const mp_limb_t*>(heap.top + 1);
  while (size > 1 && limbs[size - 1] == 0) --size;
  if (size == 1 && limbs[0] <= INT64_MAX) {
    const auto magnitude = static_cast<std::int64_t>(limbs[0]);
    return heap.integer(negative ? -magnitude : magnitude);
  }
  const BoxKind kind = negative ? BoxKind::negative_integer : BoxKind::positive_integer;
  Term* const cells = std::exchange(heap.top, heap.top + size + 2);
  cells[0] =
      Term::header(HeaderKind::box, size * sizeof(mp_limb_t) << 2 | static_cast<std::size_t>(kind));
  cells[size + 1] = atom::nil;
  return Term::pointer(Tag::box, cells);
}

Term add_digits(Heap& heap, const Digits& left, const Digits& right) {
  const bool swap = left.smaller_than(right);
  const Digits& large = swap ? right : left;
  const Digits& small = swap ? left : right;
  mp_limb_t* const sum = open_result(heap, large.size + 1);
  sum[large.size] = left.negative == right.negative
                        ? mpn_add(sum, large.limbs, large.size, small.limbs, small.size)
                        : mpn_sub(sum, large.limbs, large.size, small.limbs, small.size);
  return close_result(heap, large.size + 1, large.negative);
}

enum class Part : bool { quotient, remainder };

// The dividend must be at least as long as the divisor.
Term long_division(Heap& heap, const Digits& dividend, const Digits& divisor, Part wanted) {
  require_limbs(heap, dividend.size);
  const mp_size_t quotient_size = dividend.size - divisor.size + 1;
  mp_limb_t* const result = open_result(heap, dividend.size + 1);
  if (wanted == Part::quotient) {
    mpn_tdiv_qr(result, result + quotient_size, 0, dividend.limbs, dividend.size, divisor.limbs,
                divisor.size);
    return close_result(heap, quotient_size, dividend.negative != divisor.negative);
  }
  if (divisor.size == 1) {
    *result = mpn_mod_1(dividend.limbs, dividend.size, *divisor.limbs);
  } else {
    mpn_tdiv_qr(result + divisor.size, result, 0, dividend.limbs, dividend.size, divisor.limbs,
                divisor.size);
  }
  return close_result(heap, divisor.size, dividend.negative);
}

// The magnitude of a count, or one so large that nothing of that many bits fits in memory.
std::size_t saturated(Term count) {
  return count.is_small() ? std::abs(count.small_value()) : Term::max_small;
}

}  // namespace

void require_limbs(Heap& heap, std::size_t limbs) {
  if (limbs <= modest_limbs) return;
  const std::size_t room = std::min(heap.budget.limit, Heap::max_limit);
  if (limbs > room / scratch_factor / sizeof(mp_limb_t)) {
    throw resource_error("memory").because("the integer would be too large");
  }
  heap.require(limbs);
  // The system may grant less than the limit. Ask it where a refusal can still be handled.
  if (limbs > 64 * modest_limbs) const Region probe(limbs * scratch_factor * sizeof(mp_limb_t));
}

bool is_odd(Term value) { return (*Digits(value).limbs & 1) != 0; }

std::size_t bit_length(Term value) {
  const Digits digits(value);
  return (digits.size - 1) * GMP_LIMB_BITS + std::bit_width(digits.limbs[digits.size - 1]);
}

double to_double(Term value) {
  if (value.is_small()) return static_cast<double>(value.small_value());
  const Digits digits(value);
  if (digits.size > 17) return sign(value) * HUGE_VAL;
  // GMP's own conversion truncates. Round the top 64 bits, with the lowest standing for the rest.
  const auto dropped = static_cast<int>(std::max<std::size_t>(bit_length(value), 64) - 64);
  mpz_class top;
  mpz_tdiv_q_2exp(top.get_mpz_t(), IntegerView(value).get(), dropped);
  const bool inexact = mpn_scan1(digits.limbs, 0) < static_cast<mp_bitcnt_t>(dropped);
  const mp_limb_t bits = mpz_getlimbn(top.get_mpz_t(), 0) | static_cast<mp_limb_t>(inexact);
  return sign(value) * std::ldexp(static_cast<double>(bits), dropped);
}

Term from_double(Heap& heap, double value) {
  if (std::abs(value) < 0x1p63) return heap.integer(static_cast<std::int64_t>(value));
  mpz_class result;
  mpz_set_d(result.get_mpz_t(), value);
  return integer_term(heap, result.get_mpz_t());
}

Term add(Heap& heap, Term left, Term right) {
  if (left.is_small() && right.is_small()) {
    return heap.integer(left.small_value() + right.small_value());
  }
  return add_digits(heap, Digits(left), Digits(right));
}

Term subtract(Heap& heap, Term left, Term right) {
  if (left.is_small() && right.is_small()) {
    return heap.integer(left.small_value() - right.small_value());
  }
  Digits negated(right);
  negated.negative = !negated.negative;
  return add_digits(heap, Digits(left), negated);
}

Term multiply(Heap& heap, Term left, Term right) {
  if (std::int64_t product = 0;
      left.is_small() && right.is_small() &&
      !__builtin_mul_overflow(left.small_value(), right.small_value(), &product)) {
    return heap.integer(product);
  }
  if (limb_count(left) < limb_count(right)) std::swap(left, right);
  const Digits large(left);
  const Digits small(right);
  const mp_size_t size = large.size + small.size;
  require_limbs(heap, size);
  mp_limb_t* const product = open_result(heap, size);
  if (small.size == 1) {
    product[large.size] = mpn_mul_1(product, large.limbs, large.size, *small.limbs);
  } else if (left == right) {
    mpn_sqr(product, large.limbs, large.size);
  } else {
    mpn_mul(product, large.limbs, large.size, small.limbs, small.size);
  }
  return close_result(heap, size, large.negative != small.negative);
}

Term quotient(Heap& heap, Term dividend, Term divisor) {
  if (dividend.is_small() && divisor.is_small()) {
    return heap.integer(dividend.small_value() / divisor.small_value());
  }
  if (limb_count(dividend) < limb_count(divisor)) return Term::small(0);
  return long_division(heap, Digits(dividend), Digits(divisor), Part::quotient);
}

Term remainder(Heap& heap, Term dividend, Term divisor) {
  if (dividend.is_small() && divisor.is_small()) {
    return Term::small(dividend.small_value() % divisor.small_value());
  }
  if (limb_count(dividend) < limb_count(divisor)) return dividend;
  return long_division(heap, Digits(dividend), Digits(divisor), Part::remainder);
}

Term shift(Heap& heap, Term value, Term count) {
  if (sign(value) == 0) return value;
  const std::size_t bits = saturated(count);
  const bool leftwards = sign(count) >= 0;
  if (value.is_small()) {
    if (!leftwards) return Term::small(value.small_value() >> std::min<std::size_t>(bits, 63));
    if (bit_length(value) + bits < 64) return heap.integer(value.small_value() << bits);
  }
  require_limbs(heap, limb_count(value) + (leftwards ? bits / GMP_LIMB_BITS + 1 : 0));
  mpz_class result;
  (leftwards ? mpz_mul_2exp : mpz_fdiv_q_2exp)(result.get_mpz_t(), IntegerView(value).get(), bits);
  return integer_term(heap, result.get_mpz_t());
}

Term power(Heap& heap, Term base, Term exponent) {
  if (sign(exponent) == 0) return Term::small(1);
  const std::size_t base_bits = bit_length(base);
  if (base_bits <= 1) return sign(base) == 0 || is_odd(exponent) ? base : Term::small(1);
  std::size_t times = saturated(exponent);
  std::size_t bits = 0;
  if (__builtin_mul_overflow(base_bits, times, &bits)) bits = SIZE_MAX;
  if (bits < 64 && base.is_small()) {
    std::int64_t product = 1;
    for (; times > 0; --times) product *= base.small_value();
    return heap.integer(product);
  }
  require_limbs(heap, bits / GMP_LIMB_BITS + 1);
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), IntegerView(base).get(), times);
  return integer_term(heap, result.get_mpz_t());
}

Term modular_power(Heap& heap, Term base, Term exponent, Term modulus) {
  // GMP keeps a table of up to 512 residues.
  require_limbs(heap, limb_count(base) + 64 * limb_count(modulus));
  mpz_class result;
  mpz_powm(result.get_mpz_t(), IntegerView(base).get(), IntegerView(exponent).get(),
           IntegerView(modulus).get());
  return integer_term(heap, result.get_mpz_t());
}

Term root(Heap& heap, Term value, Term degree) {
  if (saturated(degree) >= bit_length(value)) return Term::small(sign(value));
  require_limbs(heap, limb_count(value));
  mpz_class result;
  mpz_root(result.get_mpz_t(), IntegerView(value).get(), saturated(degree));
  return integer_term(heap, result.get_mpz_t());
}

Term apply(Heap& heap, GmpFunction function, Term left, Term right) {
  require_limbs(heap, limb_count(left) + limb_count(right));
  mpz_class result;
  function(result.get_mpz_t(), IntegerView(left).get(), IntegerView(right).get());
  return integer_term(heap, result.get_mpz_t());
}

}  // namespace hornet::detail::integers
