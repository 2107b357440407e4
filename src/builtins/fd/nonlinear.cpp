// nonlinear.cpp: Z is a function of X and Y. The arguments come in that order: X, Y, Z.

#include "arithmetic/integers.hpp"
#include "arithmetic/operations.hpp"
#include "builtins/fd/store.hpp"

namespace hornet::detail::fd {
namespace {

// Powers with more bits than this are not worked out merely to serve as a bound.
constexpr std::int64_t longest_bound = 1 << 16;

// The arguments, with their bounds as the propagator starts.
struct Operands {
  Operands(Store& store, Propagator p)
      : x(store.bounds(p[0])), y(store.bounds(p[1])), z(store.bounds(p[2])) {}
  Interval x, y, z;
};

bool is_known(Interval bounds) { return bounds.low == bounds.high; }
Interval within(Int magnitude) { return {-magnitude, magnitude}; }

bool compute(Store& store, Propagator p, BinaryFunction operation) {
  return store.retire(p) && store.fix(p[2], store.number(operation(store.heap, p[0], p[1])));
}

Int least_magnitude(Domain domain) {
  const std::size_t above = domain.find(0);
  const Int positive = above < domain.count() ? std::max(domain[above].low, Int(0)) : sup;
  return above > 0 ? std::min(positive, -domain[above - 1].high) : positive;
}

// The least and the greatest result at the corners of two intervals.
template <class Lower, class Upper>
Interval corners(Interval a, Interval b, Lower lower, Upper upper) {
  return {std::min({lower(a.low, b.low), lower(a.low, b.high), lower(a.high, b.low),
                    lower(a.high, b.high)}),
          std::max({upper(a.low, b.low), upper(a.low, b.high), upper(a.high, b.low),
                    upper(a.high, b.high)})};
}

// Division changes direction at zero, so each sign of a divisor gets its own interval. `allow` is
// given the positive divisors, or the negative ones made positive, and which of the two they are.
template <class Allow>
bool narrow_by_sign(Store& store, Term target, Interval divisor, Allow allow) {
  store.scratch.clear();
  for (const int sign : {-1, 1}) {
    const Interval part = (divisor * sign) & Interval{1, sup};
    if (!part.is_empty()) store.scratch.push_back(allow(part, sign));
  }
  normalize(store.scratch);
  return store.intersect(target, store.scratch);
}

constexpr auto times = [](Int a, Int b) { return a * b; };
constexpr auto floored = [](Int a, Int b) { return floor_divide(a, b); };
constexpr auto ceiled = [](Int a, Int b) { return ceiling_divide(a, b); };
constexpr auto truncated = [](Int a, Int b) { return a < 0 ? ceiled(a, b) : floored(a, b); };

bool narrow_factor(Store& store, Term factor, Term other, Term product) {
  if (store.domain(product).contains(0)) {
    if (store.domain(other).contains(0)) return true;
  } else if (!store.exclude(factor, 0)) {
    return false;
  }
  if (other.deref() == product.deref()) return store.fix(factor, 1);
  return narrow_by_sign(store, factor, store.bounds(other), [&](Interval part, int sign) {
    return corners(store.bounds(product), part, ceiled, floored) * sign;
  });
}

// The integers whose product with the factor, which may be zero or infinite, is at most the limit.
Interval at_most_when_times(Int factor, Int limit) {
  if (factor == inf || limit == sup) return {inf, sup};
  if (factor == 0) return limit >= 0 ? Interval{inf, sup} : Interval{1, 0};
  return Interval{inf, limit} / factor;
}

template <class Divide>
bool quotient(Store& store, Propagator p, Divide divide, bool truncates) {
  if (!store.exclude(p[1], 0)) return false;
  if (p[0] == p[1]) return store.retire(p) && store.fix(p[2], 1);
  const Operands now(store, p);
  // For a positive divisor Y, X lies from `slope.low * Y + edge.low` to `slope.high * Y +
  // edge.high`.
  const Interval edge{truncates && now.z.low <= 0 ? 1 : 0, truncates && now.z.high < 0 ? 0 : -1};
  const Interval slope{now.z.low - edge.low, now.z.high - edge.high};
  const auto quotients = [&](Interval part, int sign) {
    return corners(now.x * sign, part, divide, divide);
  };
  const auto dividends = [&](Interval part, int sign) {
    return Interval{(part * slope.low).low + edge.low, (part * slope.high).high + edge.high} * sign;
  };
  const auto divisors = [&](Interval part, int sign) {
    const Interval x = now.x * sign;
    const Interval left = part & at_most_when_times(slope.low, x.high - edge.low) &
                          at_most_when_times(-slope.high, edge.high - x.low);
    return left * sign;
  };
  if (is_known(now.y) && (is_known(now.x) || is_known(now.z))) store.retire(p);
  return narrow_by_sign(store, p[2], now.y, quotients) &&
         narrow_by_sign(store, p[0], now.y, dividends) &&
         narrow_by_sign(store, p[1], now.y, divisors);
}

// The least value from the end up whose residue is within the bounds, which are all residues.
Int next_with_residue(Int end, Int divisor, Interval residues) {
  if (!end.is_finite()) return end;
  const Int rest = modulo(end, divisor);
  return end - rest +
         (rest > residues.high ? abs(divisor) + residues.low : std::max(rest, residues.low));
}

// Z is X mod Y, for a Y within these bounds. The caller narrows Y itself.
bool narrow_residue(Store& store, Propagator p, Interval y) {
  Interval x = store.bounds(p[0]);
  const Interval below_divisor{std::min(y.low + 1, Int(0)), std::max(y.high - 1, Int(0))};
  if ((x.low >= 0 && x.high < y.low) || (x.high <= 0 && x.low > y.high)) {
    if (p[1].is_variable()) return store.narrow(p[2], x) && store.narrow(p[0], store.bounds(p[2]));
    return store.retire(p) && store.equate(p[0], p[2]);
  }
  if (!store.narrow(p[2], below_divisor)) return false;
  if (x.low >= 0 && y.low > 0 && !store.narrow(p[2], {0, x.high})) return false;
  if (!is_known(y)) return true;
  const Interval z = store.bounds(p[2]);
  x = {next_with_residue(x.low, y.low, z), -next_with_residue(-x.high, -y.low, -z)};
  if (!store.narrow(p[0], x)) return false;
  if (x.high - x.low >= abs(y.low)) return true;
  const Interval ends{modulo(x.low, y.low), modulo(x.high, y.low)};
  return ends.is_empty() || store.narrow(p[2], ends);
}

// The divisor is larger than what it leaves, and no larger than what it takes away.
bool narrow_divisor(Store& store, Propagator p) {
  const Operands now(store, p);
  const Interval taken{now.x.low - now.z.high, now.x.high - now.z.low};
  return store.exclude(p[1], within(least_magnitude(store.domain(p[2])))) &&
         (taken.contains(0) || store.narrow(p[1], within(taken.greatest_magnitude())));
}

// For a base and an exponent that are not negative. `otherwise` stands for one that is too long.
Int raise(Store& store, Int base, Int exponent, Int otherwise) {
  if (exponent == 0) return 1;
  if (base <= 1) return base;
  if (!base.is_finite() || !exponent.is_finite()) return sup;
  const auto bits = static_cast<std::int64_t>(integers::bit_length(base.term()));
  if (exponent > 2 && exponent > longest_bound / bits) return otherwise;
  return store.number(integers::power(store.heap, base.term(), exponent.term()));
}

// The greatest number whose power is at most the value. Only odd degrees take negative values.
Int floor_root(Store& store, Int value, Int degree) {
  if (!value.is_finite()) return value;
  if (value < 0) return -floor_root(store, -value - 1, degree) - 1;
  return store.number(integers::root(store.heap, value.term(), degree.term()));
}

// The greatest exponent whose power is at most the value, or -1. The base is at least 2.
Int floor_logarithm(Store& store, Int value, Int base) {
  if (value < 1) return -1;
  if (!value.is_finite() || !base.is_finite()) return value.is_finite() ? 0 : sup;
  std::int64_t low = 0;
  auto high = static_cast<std::int64_t>(integers::bit_length(value.term()) /
                                        (integers::bit_length(base.term()) - 1));
  while (low < high) {
    const std::int64_t middle = (low + high + 1) / 2;
    if (store.number(integers::power(store.heap, base.term(), Term::small(middle))) <= value) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  return low;
}

bool narrow_magnitude(Store& store, Term x, Interval magnitude) {
  return store.narrow(x, within(magnitude.high)) && store.exclude(x, within(magnitude.low - 1));
}

Interval magnitude_of(Store& store, Term x) {
  return {least_magnitude(store.domain(x)), store.bounds(x).greatest_magnitude()};
}

// Z is X to a known power above 1.
bool narrow_root(Store& store, Propagator p, Int degree) {
  const bool is_odd = modulo(degree, 2) == 1;
  const auto lower = [&](Int x) {
    return x < 0 ? -raise(store, -x, degree, sup) : raise(store, x, degree, x);
  };
  const Interval x = is_odd ? store.bounds(p[0]) : magnitude_of(store, p[0]);
  const Int highest = x.high < 0 ? -lower(-x.high) : raise(store, x.high, degree, sup);
  if (!store.narrow(p[2], {lower(x.low), highest})) return false;
  const Interval z = store.bounds(p[2]);
  const Interval roots{z.low == 0 ? 0 : floor_root(store, z.low - 1, degree) + 1,
                       floor_root(store, z.high, degree)};
  if (!store.domain(p[2]).contains(0) && !store.exclude(p[0], 0)) return false;
  return is_odd ? store.narrow(p[0], roots) : narrow_magnitude(store, p[0], roots);
}

// Z is X to a power that is unknown or negative. Only 1 and -1 have negative powers.
bool narrow_exponential(Store& store, Propagator p) {
  const Operands now(store, p);
  const Interval base = magnitude_of(store, p[0]);
  const Interval result = magnitude_of(store, p[2]);
  const Interval y = now.y & Interval{0, sup};
  if (y.is_empty())
    return narrow_magnitude(store, p[0], {1, 1}) && narrow_magnitude(store, p[2], {1, 1});
  const Interval powers{base.low == 0 ? 0 : raise(store, base.low, y.low, base.low),
                        std::max(raise(store, base.high, y.high, sup), Int(y.low == 0 ? 1 : 0))};
  if (!narrow_magnitude(store, p[2], powers)) return false;
  if (now.x.low >= 0 && !store.narrow(p[2], {0, sup})) return false;
  if (!store.domain(p[2]).contains(1) && !store.exclude(p[1], 0)) return false;
  if (!base.contains(1) && !store.narrow(p[1], {0, sup})) return false;
  if (base.high == 0 && result.low > 0) return store.fix(p[1], 0);
  if (result.low > 1) {
    if (base.high < 2 || !narrow_magnitude(store, p[0], {2, sup})) return false;
    if (!store.narrow(p[1], {floor_logarithm(store, result.low - 1, base.high) + 1, sup}))
      return false;
  }
  if (base.low > 1 && !store.narrow(p[1], {0, floor_logarithm(store, result.high, base.low)})) {
    return false;
  }
  return y.low == 0 || store.narrow(p[0], within(floor_root(store, result.high, y.low)));
}

// With a sign of -1, everything is mirrored, which makes it the minimum.
bool greatest(Store& store, Propagator p, int sign) {
  const Operands now(store, p);
  const Interval x = now.x * sign;
  const Interval y = now.y * sign;
  const Interval z = now.z * sign;
  if (p[0] == p[1] || y.high <= x.low || y.high < z.low) {
    return store.retire(p) && store.equate(p[0], p[2]);
  }
  if (x.high <= y.low || x.high < z.low) return store.retire(p) && store.equate(p[1], p[2]);
  const Interval ceiling = Interval{inf, z.high} * sign;
  return store.narrow(p[2], Interval{std::max(x.low, y.low), std::max(x.high, y.high)} * sign) &&
         store.narrow(p[0], ceiling) && store.narrow(p[1], ceiling);
}

}  // namespace

bool product(Store& store, Propagator p) {
  Heap& heap = store.heap;
  const Operands now(store, p);
  if (is_known(now.x) && is_known(now.y)) return compute(store, p, multiply);
  if (is_known(now.x) || is_known(now.y)) {
    const std::size_t known = is_known(now.x) ? 0 : 1;
    const Term coefficients = heap.list(std::array{p[known], Term::small(-1)});
    const Term variables = heap.list(std::array{p[1 - known], p[2]});
    return store.replace(p, heap.compound("equal", {coefficients, variables, Term::small(0),
                                                    Term::small(1), Term::small(0)}));
  }
  if (p[0] == p[1])
    return store.replace(p, heap.compound(atom::caret, {p[0], Term::small(2), p[2]}));
  return store.narrow(p[2], corners(now.x, now.y, times, times)) &&
         narrow_factor(store, p[0], p[1], p[2]) && narrow_factor(store, p[1], p[0], p[2]);
}

bool truncated_quotient(Store& store, Propagator p) { return quotient(store, p, truncated, true); }
bool floored_quotient(Store& store, Propagator p) { return quotient(store, p, floored, false); }

bool residue(Store& store, Propagator p) {
  if (!store.exclude(p[1], 0)) return false;
  const Operands now(store, p);
  if (p[0] == p[1]) return store.retire(p) && store.fix(p[2], 0);
  if (is_known(now.x) && is_known(now.y)) return compute(store, p, detail::modulo);
  const Interval same_sign{now.z.low > 0 ? 1 : inf, now.z.high < 0 ? -1 : sup};
  return store.narrow(p[1], same_sign) && narrow_divisor(store, p) &&
         narrow_residue(store, p, now.y);
}

// Where the sign of X is known, this is mod with a divisor of that sign.
bool remainder(Store& store, Propagator p) {
  if (!store.exclude(p[1], 0)) return false;
  const Operands now(store, p);
  if (p[0] == p[1]) return store.retire(p) && store.fix(p[2], 0);
  if (is_known(now.x) && is_known(now.y)) return compute(store, p, remainder_of);
  const Interval y = magnitude_of(store, p[1]);
  const Interval towards_zero{std::min(now.x.low, Int(0)), std::max(now.x.high, Int(0))};
  const Interval beyond{now.z.low > 0 ? now.z.low : inf, now.z.high < 0 ? now.z.high : sup};
  if (!store.narrow(p[2], towards_zero & within(y.high - 1)) || !store.narrow(p[0], beyond) ||
      !narrow_divisor(store, p)) {
    return false;
  }
  const Interval x = store.bounds(p[0]);
  if (x.low >= 0 || x.high <= 0) return narrow_residue(store, p, x.low < 0 ? -y : y);
  const Interval z = store.bounds(p[2]);
  if (!is_known(y) || !z.contains(0)) return true;
  return store.narrow(p[0], {next_with_residue(x.low, -y.low, {z.low, 0}),
                             -next_with_residue(-x.high, -y.low, {-z.high, 0})});
}

bool power(Store& store, Propagator p) {
  const Operands now(store, p);
  if (is_known(now.x) && is_known(now.y)) {
    return (now.y.low >= 0 || abs(now.x.low) == 1) && compute(store, p, detail::power);
  }
  if (p[0] == Term::small(1) || p[1] == Term::small(0))
    return store.retire(p) && store.fix(p[2], 1);
  if (p[1] == Term::small(1)) return store.retire(p) && store.equate(p[0], p[2]);
  if (is_known(now.y) && now.y.low > 1) return narrow_root(store, p, now.y.low);
  return narrow_exponential(store, p);
}

// Its arguments are X and Z.
bool absolute(Store& store, Propagator p) {
  const auto mirror_onto = [&](Term from, Term onto) {
    const Domain domain = store.domain(from);
    store.scratch.clear();
    for (std::size_t index = 0; index < domain.count(); ++index) {
      store.scratch.insert(store.scratch.end(), {domain[index], -domain[index]});
    }
    normalize(store.scratch);
    return store.intersect(onto, store.scratch);
  };
  if (!p[0].is_variable() || !p[1].is_variable()) store.retire(p);
  return store.narrow(p[1], {0, sup}) && mirror_onto(p[0], p[1]) && mirror_onto(p[1], p[0]);
}

bool minimum(Store& store, Propagator p) { return greatest(store, p, -1); }
bool maximum(Store& store, Propagator p) { return greatest(store, p, 1); }

// function(Expression, Inputs, Z): merely evaluates the expression once its inputs are known.
bool function(Store& store, Propagator p) {
  const auto is_open = [&](Term input) { return !is_known(store.bounds(input)); };
  if (std::ranges::any_of(p.items(1), is_open)) return true;
  return store.retire(p) &&
         store.fix(p[2], store.number(integer_operand(evaluate(store.heap, p[0]))));
}

}  // namespace hornet::detail::fd
