#include "arithmetic/random.hpp"

#include <gmpxx.h>
#include <algorithm>
#include <random>

#include "arithmetic/integers.hpp"

namespace hornet::detail {
namespace {

std::uint64_t random_word(Heap& heap) {
  std::uint64_t word = random_state(heap) += 0x9e3779b97f4a7c15;
  word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
  word = (word ^ word >> 27) * 0x94d049bb133111eb;
  return word ^ word >> 31;
}

}  // namespace

std::uint64_t& random_state(Heap& heap) {
  std::optional<std::uint64_t>& state = heap.arithmetic.random_state;
  if (state) return *state;
  std::random_device system;
  return state.emplace(std::uint64_t{system()} << 32 | system());
}

// Draws as many bits as the limit has until they fall below it, so that no value is favoured.
Term random_below(Heap& heap, Term limit) {
  const std::size_t size = integers::limb_count(limit);
  const std::size_t spare_bits = size * GMP_LIMB_BITS - integers::bit_length(limit);
  while (limit.is_small()) {
    const auto drawn = static_cast<std::int64_t>(random_word(heap) >> spare_bits);
    if (drawn < limit.small_value()) return Term::small(drawn);
  }
  integers::require_limbs(heap, size);
  mpz_class drawn;
  do {
    mp_limb_t* const limbs = mpz_limbs_write(drawn.get_mpz_t(), static_cast<mp_size_t>(size));
    std::generate_n(limbs, size, [&] { return random_word(heap); });
    limbs[size - 1] >>= spare_bits;
    mpz_limbs_finish(drawn.get_mpz_t(), static_cast<mp_size_t>(size));
  } while (mpz_cmp(drawn.get_mpz_t(), IntegerView(limit).get()) >= 0);
  return integer_term(heap, drawn.get_mpz_t());
}

double random_fraction(Heap& heap) {
  return (static_cast<double>(random_word(heap) >> 12) + 0.5) * 0x1p-52;
}

}  // namespace hornet::detail
