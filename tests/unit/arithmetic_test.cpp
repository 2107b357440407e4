#include <catch2/catch.hpp>
#include <functional>
#include <random>

#include "arithmetic/integers.hpp"
#include "arithmetic/operations.hpp"
#include "term/compare.hpp"

namespace hornet::detail {
namespace {

std::string error_name(const std::function<void()>& action) {
  try {
    action();
  } catch (const PrologError& error) {
    return error.name;
  }
  return "no error";
}

// Near a power of two, where carries and changes of representation happen.
Term awkward_integer(Heap& heap, std::mt19937& random) {
  constexpr std::array powers{0, 1, 31, 59, 60, 61, 63, 64, 65, 127, 128, 300};
  const Term power =
      shift_left(heap, Term::small(1), Term::small(powers[random() % powers.size()]));
  const Term near = add(heap, power, Term::small(static_cast<int>(random() % 5) - 2));
  return random() % 2 == 0 ? near : negate(heap, near);
}

TEST_CASE("integer operations agree with GMP, and give the one form of each integer") {
  const std::array<std::pair<BinaryFunction, integers::GmpFunction>, 7> operations{
      {{add, mpz_add},
       {subtract, mpz_sub},
       {multiply, mpz_mul},
       {integer_divide, mpz_tdiv_q},
       {remainder_of, mpz_tdiv_r},
       {floor_divide, mpz_fdiv_q},
       {modulo, mpz_fdiv_r}}};
  Heap heap;
  std::mt19937 random(1);
  for (int round = 0; round < 3000; ++round) {
    const Term left = awkward_integer(heap, random);
    const Term right = awkward_integer(heap, random);
    if (right == Term::small(0)) continue;
    for (const auto& [ours, reference] : operations) {
      const Term expected = integers::apply(heap, reference, left, right);
      REQUIRE(identical(heap, ours(heap, left, right), expected));
    }
  }
}

TEST_CASE("a big integer becomes the nearest float, and the even one in a tie") {
  Heap heap;
  const auto above_power = [&](int excess) {
    const Term power = shift_left(heap, Term::small(1), Term::small(70));
    return integers::to_double(add(heap, power, Term::small(excess)));
  };
  CHECK(above_power(1 << 17) == 0x1p70);
  CHECK(above_power((1 << 17) + 1) == 0x1p70 + 0x1p18);
  CHECK(above_power(3 << 17) == 0x1p70 + 0x1p19);
}

TEST_CASE("evaluation takes any depth, visits shared terms once, and refuses cycles") {
  Heap heap;
  Term left_deep = Term::small(0);
  Term right_deep = Term::small(0);
  for (int depth = 0; depth < 1'000'000; ++depth) {
    left_deep = heap.compound(atom::plus, {left_deep, Term::small(1)});
    right_deep = heap.compound(atom::plus, {Term::small(1), right_deep});
  }
  CHECK(evaluate(heap, left_deep) == Term::small(1'000'000));
  CHECK(evaluate(heap, right_deep) == Term::small(1'000'000));

  Term doubled = Term::small(1);
  for (int depth = 0; depth < 59; ++depth) doubled = heap.compound(atom::plus, {doubled, doubled});
  CHECK(evaluate(heap, doubled) == Term::small(std::int64_t{1} << 59));

  const Term cycle = heap.compound(atom::plus, {Term::small(1), Term::small(1)});
  cycle.args()[1] = cycle;
  CHECK(error_name([&] { evaluate(heap, cycle); }) == "type_error");
}

TEST_CASE("results too large for memory are refused before GMP starts") {
  Heap heap;
  const Term huge = Term::small(std::int64_t{1} << 40);
  const Term beyond_a_word = multiply(heap, huge, huge);
  for (const Term size : {huge, beyond_a_word}) {
    CHECK(error_name([&] { power(heap, Term::small(7), size); }) == "resource_error");
    CHECK(error_name([&] { shift_left(heap, Term::small(1), size); }) == "resource_error");
    CHECK(shift_right(heap, Term::small(-5), size) == Term::small(-1));
    CHECK(power(heap, Term::small(-1), size) == Term::small(1));
  }
}

}  // namespace
}  // namespace hornet::detail
