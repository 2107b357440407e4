// integer.hpp: the numbers that the constraint solver computes with: every integer, and the two
// infinities.
//
// Propagators are written once, in these. Small values take an inline path; the rest go through
// GMP and leave their results on the heap.
#pragma once

#include <algorithm>
#include <compare>

#include "term/heap.hpp"

namespace hornet::detail::fd {

class Int {
 public:
  // For constants and counts. Two of these must not combine to a big integer.
  constexpr Int(std::int64_t value = 0) : term_(Term::small(value)) {}
  // Takes an integer, or what term() gave.
  constexpr Int(Heap* heap, Term value) : term_(value), heap_(heap) {}
  static constexpr Int infinity(int sign) { return {nullptr, sign < 0 ? atom::minus : atom::plus}; }

  [[nodiscard]] Term term() const { return term_; }
  [[nodiscard]] bool is_finite() const { return !term_.is_atom(); }
  [[nodiscard]] int sign() const { return *this < 0 ? -1 : static_cast<int>(*this > 0); }

  friend std::strong_ordering operator<=>(Int a, Int b) {
    return both_small(a, b) ? a.raw() <=> b.raw() : wide_compare(a.term_, b.term_) <=> 0;
  }
  friend bool operator==(Int a, Int b) {
    return a.term_ == b.term_ || (a.term_.is_box() && equal_boxes(a.term_, b.term_));
  }
  // Of two opposite infinities, the left one wins.
  friend Int operator+(Int a, Int b) {
    std::int64_t sum = 0;
    if (!both_small(a, b) || __builtin_add_overflow(a.raw(), b.scaled(), &sum)) {
      return wide_add(a, b);
    }
    return {heap_of(a, b), Term::from_bits(sum)};
  }
  friend Int operator-(Int a, Int b) {
    std::int64_t difference = 0;
    if (!both_small(a, b) || __builtin_sub_overflow(a.raw(), b.scaled(), &difference)) {
      return wide_add(a, wide_multiply(b, -1));
    }
    return {heap_of(a, b), Term::from_bits(difference)};
  }
  // Zero times an infinity is zero.
  friend Int operator*(Int a, Int b) {
    std::int64_t product = 0;
    if (!both_small(a, b) || __builtin_mul_overflow(a.scaled(), b.term_.small_value(), &product)) {
      return wide_multiply(a, b);
    }
    return {heap_of(a, b), Term::from_bits(product + Term::small(0).bits())};
  }
  Int operator-() const { return Int(0) - *this; }

  // The divisor must not be zero. An infinite one counts as larger than any dividend.
  friend Int floor_divide(Int a, Int b) {
    if (b == 1) return a;
    return b == -1 ? -a : wide_floor_divide(a, b);
  }
  friend Int ceiling_divide(Int a, Int b) { return -floor_divide(-a, b); }

 private:
  static bool both_small(Int a, Int b) { return a.term_.is_small() && b.term_.is_small(); }
  static Heap* heap_of(Int a, Int b) { return a.heap_ != nullptr ? a.heap_ : b.heap_; }
  // Small integers add and compare in their tagged form.
  [[nodiscard]] std::int64_t raw() const { return static_cast<std::int64_t>(term_.bits()); }
  [[nodiscard]] std::int64_t scaled() const { return raw() - Int(0).raw(); }

  static int wide_compare(Term a, Term b);
  static Int wide_add(Int a, Int b);
  static Int wide_multiply(Int a, Int b);
  static Int wide_floor_divide(Int a, Int b);

  Term term_;
  Heap* heap_ = nullptr;
};

inline constexpr Int inf = Int::infinity(-1);
inline constexpr Int sup = Int::infinity(1);

inline Int abs(Int a) { return a < 0 ? -a : a; }
// Of finite numbers; it has the divisor's sign.
inline Int modulo(Int a, Int b) { return a - floor_divide(a, b) * b; }

// Both ends belong to it.
struct Interval {
  Int low;
  Int high;

  [[nodiscard]] bool is_empty() const { return low > high; }
  [[nodiscard]] bool contains(Int value) const { return low <= value && value <= high; }
  [[nodiscard]] bool contains(Interval part) const { return low <= part.low && part.high <= high; }
  [[nodiscard]] Int greatest_magnitude() const { return std::max(-low, high); }
  Interval operator-() const { return {-high, -low}; }
  Interval operator&(Interval other) const {
    return {std::max(low, other.low), std::min(high, other.high)};
  }
  Interval operator*(Int factor) const {
    return factor < 0 ? Interval{high * factor, low * factor}
                      : Interval{low * factor, high * factor};
  }
  // The integers whose product with the factor lies in here.
  Interval operator/(Int factor) const {
    return factor < 0 ? Interval{ceiling_divide(high, factor), floor_divide(low, factor)}
                      : Interval{ceiling_divide(low, factor), floor_divide(high, factor)};
  }
};

}  // namespace hornet::detail::fd
