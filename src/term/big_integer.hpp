// big_integer.hpp: integers of any size, between terms and GMP.
//
// Invariant: an integer that fits a cell is never boxed, so equal integers have equal forms.
#pragma once

#include <gmp.h>

#include "term/heap.hpp"

namespace hornet::detail {

static_assert(sizeof(mp_limb_t) == sizeof(Term));

// Lends any integer term to GMP for reading, without copying it.
class IntegerView {
 public:
  explicit IntegerView(Term integer) {
    if (integer.is_small()) {
      const std::int64_t value = integer.small_value();
      limb_ = value < 0 ? -value : value;
      mpz_roinit_n(view_, &limb_, value < 0 ? -1 : 1);
    } else {
      const auto limbs = static_cast<mp_size_t>(integer.bytes().size() / sizeof(mp_limb_t));
      mpz_roinit_n(view_, reinterpret_cast<const mp_limb_t*>(integer.bytes().data()),
                   integer.box_kind() == BoxKind::negative_integer ? -limbs : limbs);
    }
  }
  IntegerView(const IntegerView&) = delete;
  IntegerView& operator=(const IntegerView&) = delete;

  [[nodiscard]] mpz_srcptr get() const { return view_; }

 private:
  mp_limb_t limb_ = 0;
  mpz_t view_;
};

inline Term integer_term(Heap& heap, mpz_srcptr value) {
  if (mpz_fits_slong_p(value) != 0) return heap.integer(mpz_get_si(value));
  const auto* limbs = reinterpret_cast<const char*>(mpz_limbs_read(value));
  return heap.box(mpz_sgn(value) < 0 ? BoxKind::negative_integer : BoxKind::positive_integer,
                  {limbs, mpz_size(value) * sizeof(mp_limb_t)});
}

}  // namespace hornet::detail
