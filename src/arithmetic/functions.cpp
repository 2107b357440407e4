#include "arithmetic/functions.hpp"

#include <array>
#include <cfloat>
#include <cmath>
#include <ctime>
#include <numbers>
#include <numeric>

#include "arithmetic/integers.hpp"
#include "arithmetic/operations.hpp"
#include "arithmetic/random.hpp"

namespace hornet::detail {
namespace {

using RealFunction = double (*)(double);

template <RealFunction Apply>
Term on_float(Heap& heap, Term x) {
  return float_result(heap, Apply(to_float(heap, x)));
}

template <RealFunction Round>
Term rounded(Heap& heap, Term x) {
  if (x.is_integer()) return x;
  if (std::isfinite(x.float_value())) return integers::from_double(heap, Round(x.float_value()));
  if (heap.iso) throw evaluation_error("undefined");
  return x;
}

template <RealFunction Logarithm>
Term logarithm(Heap& heap, Term x) {
  if (heap.iso && to_float(heap, x) == 0) throw evaluation_error("undefined");
  return on_float<Logarithm>(heap, x);
}

template <std::int64_t Value>
Term integer_constant(Heap& heap) {
  return heap.integer(Value);
}

double cotangent(double x) { return x == 0 ? NAN : 1 / std::tan(x); }
double arc_cotangent(double x) { return std::atan(1 / x); }
double area_cotangent(double x) { return std::atanh(1 / x); }

double log_gamma(double x) {
  int sign = 0;  // std::lgamma would write this to a global
  return lgamma_r(x, &sign);
}

Term arc_tangent(Heap& heap, Term rise, Term run) {
  const double y = to_float(heap, rise);
  const double x = to_float(heap, run);
  if (heap.iso && x == 0 && y == 0) throw evaluation_error("undefined");
  return float_result(heap, std::atan2(y, x));
}

Term logarithm_to_base(Heap& heap, Term base, Term x) {
  return divide(heap, logarithm<std::log>(heap, x), logarithm<std::log>(heap, base));
}

Term next_toward(Heap& heap, Term from, Term to) {
  return float_result(heap, std::nextafter(to_float(heap, from), to_float(heap, to)));
}

Term identity(Heap& /*heap*/, Term x) { return x; }
Term as_float(Heap& heap, Term x) { return float_result(heap, to_float(heap, x)); }
Term successor(Heap& heap, Term x) { return add(heap, integer_operand(x), Term::small(1)); }
Term complement(Heap& heap, Term x) { return negate(heap, successor(heap, x)); }

Term integer_part(Heap& heap, Term x) {
  if (x.is_float()) return on_float<std::trunc>(heap, x);
  if (heap.iso) throw type_error("float", x);
  return x;
}

Term fractional_part(Heap& heap, Term x) { return subtract(heap, x, integer_part(heap, x)); }

Term greatest_common_divisor(Heap& heap, Term x, Term y) {
  if (x.is_small() && y.is_small()) return heap.integer(std::gcd(x.small_value(), y.small_value()));
  integer_operand(x);
  return integers::apply(heap, mpz_gcd, x, integer_operand(y));
}

Term least_common_multiple(Heap& heap, Term x, Term y) {
  integer_operand(x);
  return integers::apply(heap, mpz_lcm, x, integer_operand(y));
}

Term count(std::size_t number) { return Term::small(static_cast<std::int64_t>(number)); }

Term highest_bit(Heap& /*heap*/, Term x) {
  return count(integers::bit_length(positive_operand(x)) - 1);
}

Term lowest_bit(Heap& /*heap*/, Term x) {
  return count(mpz_scan1(IntegerView(positive_operand(x)).get(), 0));
}

Term population(Heap& /*heap*/, Term x) {
  return count(mpz_popcount(IntegerView(natural_operand(x)).get()));
}

Term get_bit(Heap& /*heap*/, Term x, Term position) {
  const IntegerView bits(natural_operand(x));
  if (!natural_operand(position).is_small()) return Term::small(0);
  return Term::small(mpz_tstbit(bits.get(), position.small_value()));
}

// The only rational numbers here are the integers.
Term numerator(Heap& /*heap*/, Term x) {
  if (!x.is_integer()) throw type_error("rational", x);
  return x;
}

Term denominator(Heap& heap, Term x) {
  numerator(heap, x);
  return Term::small(1);
}

void require_whole(bool whole) {
  if (!whole) throw representation_error("rational").because("Hornet has no rational numbers");
}

Term rational(Heap& heap, Term x) {
  require_whole(x.is_integer() || std::fmod(x.float_value(), 1) == 0);
  return rounded<std::trunc>(heap, x);
}

Term rational_divide(Heap& heap, Term x, Term y) {
  require_whole(remainder_of(heap, numerator(heap, x), numerator(heap, y)) == Term::small(0));
  return integer_divide(heap, x, y);
}

Term random_integer(Heap& heap, Term limit) { return random_below(heap, positive_operand(limit)); }

Term processor_time(Heap& heap) {
  return heap.real(static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
}

constexpr auto functions = std::to_array<Function>({
    {.name = "+", .unary = identity, .binary = add},
    {.name = "-", .unary = negate, .binary = subtract},
    {.name = "*", .binary = multiply},
    {.name = "/", .binary = divide},
    {.name = "//", .binary = integer_divide},
    {.name = "div", .binary = floor_divide},
    {.name = "mod", .binary = modulo},
    {.name = "rem", .binary = remainder_of},
    {.name = "^", .binary = power},
    {.name = "**", .binary = float_power},
    {.name = "powm", .ternary = modular_power},
    {.name = "plus", .binary = add},
    {.name = "succ", .unary = successor},
    {.name = "eval", .unary = identity},
    {.name = "abs", .unary = absolute},
    {.name = "sign", .unary = sign_of},
    {.name = "copysign", .binary = copy_sign},
    {.name = "min", .binary = minimum},
    {.name = "max", .binary = maximum},
    {.name = "gcd", .binary = greatest_common_divisor},
    {.name = "lcm", .binary = least_common_multiple},

    {.name = "/\\", .binary = bit_and},
    {.name = "\\/", .binary = bit_or},
    {.name = "xor", .binary = bit_xor},
    {.name = "\\", .unary = complement},
    {.name = "<<", .binary = shift_left},
    {.name = ">>", .binary = shift_right},
    {.name = "msb", .unary = highest_bit},
    {.name = "lsb", .unary = lowest_bit},
    {.name = "popcount", .unary = population},
    {.name = "getbit", .binary = get_bit},

    {.name = "float", .unary = as_float},
    {.name = "integer", .unary = rounded<std::round>},
    {.name = "round", .unary = rounded<std::round>},
    {.name = "truncate", .unary = rounded<std::trunc>},
    {.name = "trunc", .unary = rounded<std::trunc>},
    {.name = "floor", .unary = rounded<std::floor>},
    {.name = "ceiling", .unary = rounded<std::ceil>},
    {.name = "ceil", .unary = rounded<std::ceil>},
    {.name = "float_integer_part", .unary = integer_part},
    {.name = "float_fractional_part", .unary = fractional_part},
    {.name = "nexttoward", .binary = next_toward},
    {.name = "rational", .unary = rational},
    {.name = "rationalize", .unary = rational},
    {.name = "rdiv", .binary = rational_divide},
    {.name = "numerator", .unary = numerator},
    {.name = "denominator", .unary = denominator},

    {.name = "sqrt", .unary = on_float<std::sqrt>},
    {.name = "exp", .unary = on_float<std::exp>},
    {.name = "log", .unary = logarithm<std::log>, .binary = logarithm_to_base},
    {.name = "log2", .unary = logarithm<std::log2>},
    {.name = "log10", .unary = logarithm<std::log10>},
    {.name = "sin", .unary = on_float<std::sin>},
    {.name = "cos", .unary = on_float<std::cos>},
    {.name = "tan", .unary = on_float<std::tan>},
    {.name = "cot", .unary = on_float<cotangent>},
    {.name = "asin", .unary = on_float<std::asin>},
    {.name = "acos", .unary = on_float<std::acos>},
    {.name = "atan", .unary = on_float<std::atan>, .binary = arc_tangent},
    {.name = "atan2", .binary = arc_tangent},
    {.name = "acot", .unary = on_float<arc_cotangent>},
    {.name = "sinh", .unary = on_float<std::sinh>},
    {.name = "cosh", .unary = on_float<std::cosh>},
    {.name = "tanh", .unary = on_float<std::tanh>},
    {.name = "asinh", .unary = on_float<std::asinh>},
    {.name = "acosh", .unary = on_float<std::acosh>},
    {.name = "atanh", .unary = on_float<std::atanh>},
    {.name = "acoth", .unary = on_float<area_cotangent>},
    {.name = "erf", .unary = on_float<std::erf>},
    {.name = "erfc", .unary = on_float<std::erfc>},
    {.name = "lgamma", .unary = on_float<log_gamma>},

    {.name = "pi", .constant = [](Heap& heap) { return heap.real(std::numbers::pi); }},
    {.name = "e", .constant = [](Heap& heap) { return heap.real(std::numbers::e); }},
    {.name = "inf", .constant = [](Heap& heap) { return heap.real(HUGE_VAL); }},
    {.name = "nan", .constant = [](Heap& heap) { return heap.real(NAN); }},
    {.name = "epsilon", .constant = [](Heap& heap) { return heap.real(DBL_EPSILON); }},
    {.name = "max_integer", .constant = integer_constant<INT64_MAX>},
    {.name = "min_integer", .constant = integer_constant<INT64_MIN>},
    {.name = "max_tagged_integer", .constant = integer_constant<Term::max_small>},
    {.name = "min_tagged_integer", .constant = integer_constant<Term::min_small>},
    {.name = "random", .unary = random_integer},
    {.name = "random_float",
     .constant = [](Heap& heap) { return heap.real(random_fraction(heap)); }},
    {.name = "cputime", .constant = processor_time},
    {.name = "realtime", .constant = [](Heap& heap) { return heap.integer(std::time(nullptr)); }},
});

// An open-addressed index of the table, made by the compiler. A slot counts from 1; 0 is empty.
constexpr std::uint8_t first_slot(std::string_view name) {
  return name.empty() ? 0 : name.front() * 31 + name.back() * 7 + name.size();
}

constexpr auto slots = [] {
  std::array<std::uint8_t, 256> index{};
  for (std::size_t row = 0; row < functions.size(); ++row) {
    std::uint8_t slot = first_slot(functions[row].name);
    while (index[slot] != 0) ++slot;
    index[slot] = row + 1;
  }
  return index;
}();

}  // namespace

bool Function::has_arity(std::size_t arity) const {
  switch (arity) {
    case 0: return constant != nullptr;
    case 1: return unary != nullptr;
    case 2: return binary != nullptr;
    default: return arity == 3 && ternary != nullptr;
  }
}

const Function* find_function(const Heap& heap, Functor functor) {
  const std::string_view name = heap.text(functor.name());
  for (std::uint8_t slot = first_slot(name); slots[slot] != 0; ++slot) {
    const Function& function = functions[slots[slot] - 1];
    if (function.name == name) return function.has_arity(functor.arity()) ? &function : nullptr;
  }
  return nullptr;
}

UnaryFunction find_unary(const Heap& heap, Atom name) {
  const Function* function = find_function(heap, {name, 1});
  return function != nullptr ? function->unary : nullptr;
}

BinaryFunction find_binary(const Heap& heap, Atom name) {
  const Function* function = find_function(heap, {name, 2});
  return function != nullptr ? function->binary : nullptr;
}

std::vector<Functor> evaluable_functors(Heap& heap) {
  std::vector<Functor> functors{{heap.atom("roundtoward"), 2}};
  for (const Function& function : functions) {
    for (std::size_t arity = 0; arity <= 3; ++arity) {
      if (function.has_arity(arity)) functors.emplace_back(heap.atom(function.name), arity);
    }
  }
  return functors;
}

}  // namespace hornet::detail
