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

std::partial_ordering compare_arguments(Args args) {
  const Term left = evaluate(args.heap(), args[0]);
  return compare_values(left, evaluate(args.heap(), args[1]));
}

double float_argument(Args args, std::size_t position) {
  if (!args[position].is_float()) throw expected("float", args[position]);
  return args[position].float_value();
}

// is(-Number, +Expression): Number is the value of the arithmetic Expression.
bool is(Args args) { return args.unify(0, evaluate(args.heap(), args[1])); }

// =:=(+Left, +Right): the two expressions have equal values.
bool equal(Args args) { return std::is_eq(compare_arguments(args)); }

// =\=(+Left, +Right): the two expressions have different values.
bool unequal(Args args) { return std::is_neq(compare_arguments(args)); }

// <(+Left, +Right): the value of Left is less than that of Right.
bool less(Args args) { return std::is_lt(compare_arguments(args)); }

// >(+Left, +Right): the value of Left is greater than that of Right.
bool greater(Args args) { return std::is_gt(compare_arguments(args)); }

// =<(+Left, +Right): the value of Left is at most that of Right.
bool at_most(Args args) { return std::is_lteq(compare_arguments(args)); }

// >=(+Left, +Right): the value of Left is at least that of Right.
bool at_least(Args args) { return std::is_gteq(compare_arguments(args)); }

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

// divmod(+Dividend, +Divisor, -Quotient, -Remainder): the results of div and mod together.
bool divmod(Args args) {
  return args.unify(2, floor_divide(args.heap(), args[0], args[1])) &&
         args.unify(3, modulo(args.heap(), args[0], args[1]));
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

// float_class(+Float, -Class): Class is nan, infinite, zero, subnormal or normal.
bool float_class(Args args) {
  const auto answer = [&](std::string_view name) { return args.unify(1, args.heap().atom(name)); };
  switch (std::fpclassify(float_argument(args, 0))) {
    case FP_NAN: return answer("nan");
    case FP_INFINITE: return answer("infinite");
    case FP_ZERO: return answer("zero");
    case FP_SUBNORMAL: return answer("subnormal");
    default: return answer("normal");
  }
}

// float_parts(+Float, -Mantissa, -Base, -Exponent): Float is Mantissa * Base ** Exponent, where
// Base is 2 and the size of Mantissa is from 0.5 up to 1.
bool float_parts(Args args) {
  int exponent = 0;
  const double mantissa = std::frexp(float_argument(args, 0), &exponent);
  return args.unify(1, args.heap().real(mantissa)) && args.unify_integer(2, 2) &&
         args.unify_integer(3, exponent);
}

// set_random(+Option): restarts the random numbers from seed(Integer), from seed(random), or from
// a state(State) that random_property/1 gave.
bool set_random(Args args) {
  Heap& heap = args.heap();
  const Term option = args[0];
  if (!option.is_compound() || option.arity() != 1) throw expected("random_option", option);
  const std::string_view name = heap.text(option.name());
  if (name != "seed" && name != "state") throw domain_error("random_option", option);
  const Term value = option.arg(0);
  if (name == "seed" && value == heap.atom("random")) {
    heap.arithmetic.random_state.reset();
    return true;
  }
  if (!value.is_integer()) throw expected(name, value);
  const std::uint64_t low_bits = mpz_get_ui(IntegerView(value).get());
  heap.arithmetic.random_state = integers::sign(value) < 0 ? -low_bits : low_bits;
  return true;
}

// random_property(?Property): Property is state(State), the state of the random numbers.
bool random_property(Args args) {
  Heap& heap = args.heap();
  const Term state = heap.integer(static_cast<std::int64_t>(random_state(heap)));
  return args.unify(0, heap.compound("state", {state}));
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
  define_builtins(machine, {{"is", 2, is},
                            {"=:=", 2, equal},
                            {"=\\=", 2, unequal},
                            {"<", 2, less},
                            {">", 2, greater},
                            {"=<", 2, at_most},
                            {">=", 2, at_least},
                            {"succ", 2, succ},
                            {"plus", 3, plus},
                            {"divmod", 4, divmod},
                            {"nth_integer_root_and_remainder", 4, nth_integer_root_and_remainder},
                            {"float_class", 2, float_class},
                            {"float_parts", 4, float_parts},
                            {"set_random", 1, set_random},
                            {"random_property", 1, random_property},
                            {"$evaluable_heads", 1, evaluable_heads}});
}

}  // namespace hornet::detail
