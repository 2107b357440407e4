// arithmetic.cpp: the predicates that evaluate, and those that relate numbers.
//
// The compiler inlines is/2 and the comparisons; these serve call/N.

#include <cmath>

#include "arithmetic/integers.hpp"
#include "arithmetic/operations.hpp"
#include "arithmetic/random.hpp"
#include "machine/args.hpp"

namespace hornet::detail {
namespace {

constexpr Term one = Term::small(1);

std::partial_ordering order(Args args) {
  const Term left = evaluate(args.heap(), args[0]);
  return compare_values(left, evaluate(args.heap(), args[1]));
}

// succ(?Natural, ?Next): Next is Natural + 1, and neither is negative. One must be known.
bool succ(Args args) {
  if (args[0].is_variable()) {
    return natural_operand(args[1]) != Term::small(0) &&
           args.unify(0, integers::subtract(args.heap(), args[1], one));
  }
  const Term next = integers::add(args.heap(), natural_operand(args[0]), one);
  if (!args[1].is_variable()) natural_operand(args[1]);
  return args.unify(1, next);
}

// plus(?Left, ?Right, ?Sum): Sum is Left + Right, for integers. Two must be known.
bool plus(Args args) {
  for (std::size_t position = 0; position < 3; ++position) {
    if (!args[position].is_variable()) integer_operand(args[position]);
  }
  if (args[2].is_variable()) return args.unify(2, add(args.heap(), args.bound(0), args.bound(1)));
  const std::size_t wanted = args[0].is_variable() ? 0 : 1;
  return args.unify(wanted, subtract(args.heap(), args[2], args.bound(1 - wanted)));
}

// nth_integer_root_and_remainder(+N, +Integer, -Root, -Remainder): Root ^ N + Remainder is
// Integer, with Root as far from zero as it can be.
bool nth_integer_root_and_remainder(Args args) {
  Heap& heap = args.heap();
  const Term degree = positive_operand(args[0]);
  const Term value = integer_operand(args[1]);
  if (integers::sign(value) < 0 && !integers::is_odd(degree)) throw evaluation_error("undefined");
  const Term root = integers::root(heap, value, degree);
  return args.unify(2, root) && args.unify(3, subtract(heap, value, power(heap, root, degree)));
}

// float_parts(+Float, -Mantissa, -Base, -Exponent): Float is Mantissa * Base ** Exponent, where
// Base is 2 and the size of Mantissa is from 0.5 up to 1.
bool float_parts(Args args) {
  if (!args[0].is_float()) throw expected("float", args[0]);
  int exponent = 0;
  const double mantissa = std::frexp(args[0].float_value(), &exponent);
  return args.unify(1, args.heap().real(mantissa)) && args.unify_integer(2, 2) &&
         args.unify_integer(3, exponent);
}

// '$random_state'(-Old, +New): the system picks a state unless New is an integer.
bool exchange_random_state(Args args) {
  Heap& heap = args.heap();
  if (!args.unify_integer(0, static_cast<std::int64_t>(random_state(heap)))) return false;
  heap.arithmetic.random_state.reset();
  if (!args[1].is_integer()) return true;
  const std::uint64_t low_bits = mpz_get_ui(IntegerView(args[1]).get());
  heap.arithmetic.random_state = integers::sign(args[1]) < 0 ? -low_bits : low_bits;
  return true;
}

// '$evaluable_heads'(-Heads): the most general call of every evaluable function.
bool evaluable_heads(Args args) {
  std::vector<Term> heads;
  for (const Functor functor : evaluable_functors(args.heap())) {
    heads.push_back(args.heap().compound(functor));
  }
  return args.unify(0, args.heap().list(heads));
}

}  // namespace

void define_arithmetic_builtins(Machine& machine) {
  define_builtins(
      machine,
      {
          // is(-Number, +Expression): Number is the value of the arithmetic Expression.
          // On all numbers: + - * / ** ^ abs sign min max copysign plus eval.
          // On integers: // and rem, which round towards zero; div and mod, which round down;
          //   gcd lcm succ powm numerator denominator rdiv rational rationalize.
          // On bits: /\ \/ xor \ << >> msb lsb popcount getbit.
          // To an integer: integer round truncate trunc floor ceiling ceil.
          // To a float: float float_integer_part float_fractional_part nexttoward roundtoward
          //   sqrt exp log log2 log10 erf erfc lgamma, and with angles in radians sin cos tan cot
          //   asin acos atan atan2 acot sinh cosh tanh asinh acosh atanh acoth.
          // Constants: pi e inf nan epsilon max_integer min_integer max_tagged_integer
          //   min_tagged_integer.
          // Changing values: random(Bound), from 0 to Bound - 1; random_float cputime realtime.
          {"is", 2, [](Args args) { return args.unify(0, evaluate(args.heap(), args[1])); }},
          // =:=(+Left, +Right): the two expressions have equal values.
          {"=:=", 2, [](Args args) { return std::is_eq(order(args)); }},
          // =\=(+Left, +Right): the two expressions have different values.
          {"=\\=", 2, [](Args args) { return std::is_neq(order(args)); }},
          // <(+Left, +Right): the value of Left is less than that of Right.
          {"<", 2, [](Args args) { return std::is_lt(order(args)); }},
          // >(+Left, +Right): the value of Left is greater than that of Right.
          {">", 2, [](Args args) { return std::is_gt(order(args)); }},
          // =<(+Left, +Right): the value of Left is at most that of Right.
          {"=<", 2, [](Args args) { return std::is_lteq(order(args)); }},
          // >=(+Left, +Right): the value of Left is at least that of Right.
          {">=", 2, [](Args args) { return std::is_gteq(order(args)); }},
          {"succ", 2, succ},
          {"plus", 3, plus},
          {"nth_integer_root_and_remainder", 4, nth_integer_root_and_remainder},
          {"float_parts", 4, float_parts},
          {"$random_state", 2, exchange_random_state},
          {"$evaluable_heads", 1, evaluable_heads},
      });
}

}  // namespace hornet::detail
