// linear.cpp: a sum of multiples of variables, compared with a constant.
//
// But for apart/4, the arguments are Coefficients, Variables and Constant. Those with five also
// have Truth, which is 1 exactly if the comparison holds, and a flag that they watch holes by now.

#include <utility>

#include "builtins/fd/store.hpp"
#include "term/walk.hpp"

namespace hornet::detail::fd {
namespace {

// Leaves one occurrence of each variable, with the sum of its coefficients.
void merge_repeats(Store& store, Propagator p) {
  const std::span<Term> coefficients = p.items(0);
  const std::span<Term> variables = p.items(1);
  if (coefficients.size() != variables.size()) throw domain_error("same_length", p[1]);
  TemporaryBindings seen;
  for (std::size_t index = 0; index < variables.size(); ++index) {
    const Term x = variables[index].deref();
    if (x.is_header(HeaderKind::marker)) {
      const std::size_t first = (x.bits() >> 5) - 1;
      const Int total = store.number(coefficients[first]) + store.number(coefficients[index]);
      store.trail.assign(&coefficients[first], total.term());
      store.trail.assign(&coefficients[index], Term::small(0));
    } else if (x.is_variable()) {
      seen.bind(x, Term::header(HeaderKind::marker, index + 1));
    }
  }
}

struct Addend {
  Int coefficient;
  Term variable;
};

// A sum of bounds, from which any one of them can be taken out again.
class Total {
 public:
  explicit Total(Int infinity) : infinity_(infinity) {}

  void add(Int part) {
    if (part.is_finite()) {
      finite_ = finite_ + part;
    } else {
      ++infinite_parts_;
    }
  }
  [[nodiscard]] Int value() const { return without(0); }
  [[nodiscard]] Int without(Int part) const {
    if (part.is_finite()) return infinite_parts_ == 0 ? finite_ - part : infinity_;
    return infinite_parts_ == 1 ? finite_ : infinity_;
  }

 private:
  Int infinity_;
  Int finite_ = 0;
  std::size_t infinite_parts_ = 0;
};

Int common_divisor(Int a, Int b) {
  while (b != 0) a = std::exchange(b, modulo(a, b));
  return abs(a);
}

// The constraint as it stands, with what is known moved over to the constant.
class Sum {
 public:
  Sum(Store& store, Propagator p) : store_(store), p_(p), constant_(store.number(p[2])) {
    if (store.may_be_aliased()) merge_repeats(store, p);
    const Term* coefficient = p.items(0).data();
    for (const Term cell : p.items(1)) {
      const Addend addend{store.number(*coefficient++), cell.deref()};
      if (addend.coefficient == 0) continue;
      if (addend.variable.is_integer()) {
        constant_ = constant_ - addend.coefficient * store.number(addend.variable);
        continue;
      }
      const Interval range = store.bounds(addend.variable) * addend.coefficient;
      low_.add(range.low);
      high_.add(range.high);
      widest_ = std::max(widest_, range.high - range.low);
      if (divisor_ != 1) divisor_ = common_divisor(addend.coefficient, divisor_);
      if (unknowns_ < first_.size()) first_[unknowns_] = addend;
      ++unknowns_;
    }
  }

  // Truth has the value `if_equal` exactly if the sum equals the constant.
  bool decide_equal(int if_equal) {
    if (!can_be_equal()) return conclude(1 - if_equal);
    if (unknowns_ == 0) return conclude(if_equal);
    if (p_[3].is_variable()) {
      if (unknowns_ == 1) watch_holes();
      return true;
    }
    if (p_[3] != Term::small(if_equal)) {
      if (unknowns_ > 1) return true;
      return store_.retire(p_) && store_.exclude(first_[0].variable, only_solution());
    }
    return unknowns_ == 2 ? equate_pair() : confine({constant_, constant_});
  }

  bool decide_at_most() {
    if (high_.value() <= constant_) return conclude(1);
    if (low_.value() > constant_) return conclude(0);
    if (p_[3].is_variable()) return true;
    return confine(p_[3] == Term::small(1) ? Interval{inf, constant_}
                                           : Interval{constant_ + 1, sup});
  }

 private:
  bool conclude(int truth) { return store_.retire(p_) && store_.fix(p_[3], truth); }
  [[nodiscard]] Int only_solution() const { return floor_divide(constant_, first_[0].coefficient); }

  bool can_be_equal() {
    if (constant_ < low_.value() || constant_ > high_.value()) return false;
    if (divisor_ > 1 && modulo(constant_, divisor_) != 0) return false;
    return unknowns_ != 1 || store_.domain(first_[0].variable).contains(only_solution());
  }

  // Keeps each addend within what the others leave for it.
  bool confine(Interval allowed) {
    if (unknowns_ == 1) {
      return store_.retire(p_) &&
             store_.narrow(first_[0].variable, allowed / first_[0].coefficient);
    }
    if (widest_.is_finite() && low_.value() + widest_ <= allowed.high &&
        high_.value() - widest_ >= allowed.low) {
      return true;
    }
    const Term* next = p_.items(0).data();
    for (const Term x : p_.items(1)) {
      const Int coefficient = store_.number(*next++);
      if (!x.deref().is_variable() || coefficient == 0) continue;
      const Interval range = store_.bounds(x) * coefficient;
      const Interval room{allowed.low - high_.without(range.high),
                          allowed.high - low_.without(range.low)};
      if (!room.contains(range) && !store_.narrow(x, room / coefficient)) return false;
    }
    return true;
  }

  // Between two variables, holes carry over as well as bounds.
  bool equate_pair() {
    const auto [x, y] = first_;
    if (constant_ == 0 && x.coefficient == -y.coefficient) {
      return store_.retire(p_) && store_.equate(x.variable, y.variable);
    }
    watch_holes();
    return project(x, y) && project(y, x);
  }

  bool project(Addend from, Addend onto) {
    const Domain source = store_.domain(from.variable);
    Intervals& image = store_.scratch;
    image.clear();
    for (std::size_t index = 0; index < source.count(); ++index) {
      const Interval taken = source[index] * from.coefficient;
      image.push_back(Interval{constant_ - taken.high, constant_ - taken.low} / onto.coefficient);
    }
    if (from.coefficient.sign() == onto.coefficient.sign()) std::ranges::reverse(image);
    if (abs(onto.coefficient) != 1) normalize(image);
    return store_.intersect(onto.variable, image);
  }

  void watch_holes() {
    if (p_[4] == Term::small(1)) return;
    store_.trail.assign(&p_.cell(4), Term::small(1));
    for (const Addend& addend : std::span(first_).first(unknowns_)) {
      store_.watch_holes(addend.variable, p_);
    }
  }

  Store& store_;
  Propagator p_;
  Int constant_;
  Total low_{inf};
  Total high_{sup};
  Int widest_ = 0;
  Int divisor_ = 0;  // of all the unknowns' coefficients
  std::size_t unknowns_ = 0;
  std::array<Addend, 2> first_{};
};

}  // namespace

bool equal(Store& store, Propagator p) { return Sum(store, p).decide_equal(1); }
bool unequal(Store& store, Propagator p) { return Sum(store, p).decide_equal(0); }
bool at_most(Store& store, Propagator p) { return Sum(store, p).decide_at_most(); }

// A disequality that must hold has nothing to do until one unknown is left.
bool differ(Store& store, Propagator p) {
  if (store.may_be_aliased()) merge_repeats(store, p);
  Int rest = store.number(p[2]);
  std::optional<Addend> unknown;
  const Term* next = p.items(0).data();
  for (const Term cell : p.items(1)) {
    const Addend addend{store.number(*next++), cell.deref()};
    if (!addend.variable.is_variable()) {
      rest = rest - addend.coefficient * store.bounds(addend.variable).low;
    } else if (addend.coefficient != 0) {
      if (unknown) return true;
      unknown = addend;
    }
  }
  store.retire(p);
  if (!unknown) return rest != 0;
  return store.exclude(unknown->variable, Interval{rest, rest} / unknown->coefficient);
}

// apart(X, Length, Y, OtherLength): X + Length =< Y or Y + OtherLength =< X.
bool apart(Store& store, Propagator p) {
  const Interval x = store.bounds(p[0]);
  const Interval y = store.bounds(p[2]);
  const Int x_length = store.number(p[1]);
  const Int y_length = store.number(p[3]);
  if (x.high + x_length <= y.low || y.high + y_length <= x.low) return store.retire(p);
  if (x.low == x.high || y.low == y.high) store.retire(p);
  return store.exclude(p[2], {x.high - y_length + 1, x.low + x_length - 1}) &&
         store.exclude(p[0], {y.high - x_length + 1, y.low + y_length - 1});
}

}  // namespace hornet::detail::fd
