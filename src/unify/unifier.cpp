#include "unify/unifier.hpp"

#include <utility>

namespace hornet::detail {
namespace {

// Keeps short the chains that one unification makes by binding variables to variables. Backtracking
// undoes all its bindings or none, so one of them may be redirected past later ones untrailed.
class VariableLinks {
 public:
  // The links form runs, sized as the binary digits of their count. Each run is redirected when it
  // forms, so a chain has at most one link in each.
  void add(Term left, Term right) {
    constexpr std::size_t shortest_run = 16;
    bound_.push(*left.cell() == left ? right : left);
    const std::span<Term> links = bound_.items();
    if (links.size() % shortest_run != 0) return;
    const std::size_t first = links.size() & (links.size() - 1);
    for (std::size_t at = links.size(); at-- > first;) {
      Term& target = *links[at].cell();
      if (target.cell()->is_variable()) target = *target.cell();
    }
  }

 private:
  WorkStack<Term> bound_;
};

}  // namespace

void Unifier::set_mode(OccursMode mode) {
  mode_ = mode;
  occurs.hold_all();
  occurs.ground.clear();
  occurs.reach.clear();
}

// Most terms are small, and plain recursion is quickest for them. It gives up, with its bindings
// left in place, once it has met `budget` pairs of compounds or variables, or something unusual.
// A `Flat` pass gives up at the first pair of compounds, and so needs no stack frame.
template <bool Checked, bool Flat>
inline Unifier::Outcome Unifier::unify_small(const Term* left, const Term* right, std::size_t count,
                                             int& budget) {
  for (; count > 0; --count) {
    Term one = left++->deref();
    Term other = right++->deref();
    if (one == other) continue;
    if (other.is_variable()) std::swap(one, other);
    if (other.is_variable()) {
      if (--budget < 0) return Outcome::gave_up;
      if (Checked) occurs.join(one, other);
      bind_variables(one, other);
    } else if (one.is_variable()) {
      if (Checked && other.is_compound() && !occurs.is_loose(one) &&
          occurs.glance(one, other) != OccursCheck::Glance::absent) {
        return Outcome::gave_up;
      }
      trail_.bind(one, other);
    } else if (Flat) {
      return one.is_pointer() && one.tag() == other.tag() ? Outcome::gave_up : Outcome::failed;
    } else if (!same_functor(one, other)) {
      if (!equal_boxes(one, other)) return Outcome::failed;
    } else if (--budget < 0) {
      return Outcome::gave_up;
    } else if (count == 1) {
      left = one.args().data();
      right = other.args().data();
      count += one.args().size();
    } else {
      const Outcome inner = unify_small<Checked, false>(one.args().data(), other.args().data(),
                                                        one.args().size(), budget);
      if (inner != Outcome::unified) return inner;
    }
  }
  return Outcome::unified;
}

template <bool Checked>
[[gnu::noinline]] bool Unifier::unify_nested(Term left, Term right, OccursMode mode) {
  int budget = unmarked_nodes;
  const Outcome outcome = unify_small<Checked, false>(&left, &right, 1, budget);
  if (outcome != Outcome::gave_up) return outcome == Outcome::unified;
  return Checked ? unify_large(left, right, mode) : unify_large(left, right);
}

template <bool Checked>
inline bool Unifier::unify_any(Term left, Term right, OccursMode mode) {
  if (left.is_structure() && right.is_structure()) {
    if (left.functor() != right.functor()) return false;
    int budget = unmarked_nodes;
    const Outcome outcome =
        unify_small<Checked, true>(left.args().data(), right.args().data(), left.arity(), budget);
    if (outcome != Outcome::gave_up) return outcome == Outcome::unified;
  }
  return unify_nested<Checked>(left, right, mode);
}

bool Unifier::unify_unchecked(Term left, Term right) {
  return unify_any<false>(left, right, OccursMode::ignore);
}

bool Unifier::unify_checked(Term left, Term right, OccursMode mode) {
  return unify_any<true>(left, right, mode);
}

[[gnu::noinline]] bool Unifier::unify_large(Term left, Term right) {
  VariableLinks links;
  return walk_pairs(heap_, left, right, [&](Term one, Term other) {
    if (!one.is_variable()) std::swap(one, other);
    if (!one.is_variable()) return equal_boxes(one, other);
    if (other.is_variable()) {
      bind_variables(one, other);
      links.add(one, other);
    } else {
      trail_.bind(one, other);
    }
    return true;
  });
}

[[gnu::noinline]] bool Unifier::unify_large(Term left, Term right, OccursMode mode) {
  WorkStack<Term> unsure;
  VariableLinks links;
  const bool unified = walk_pairs(heap_, left, right, [&](Term one, Term other) {
    if (!one.is_variable()) std::swap(one, other);
    if (!one.is_variable()) return equal_boxes(one, other);
    if (other.is_variable()) {
      occurs.join(one, other);
      bind_variables(one, other);
      links.add(one, other);
      return true;
    }
    // An atomic value holds no variable, and no term holds a loose one.
    if (other.is_compound() && !occurs.is_loose(one)) {
      const OccursCheck::Glance glance = occurs.glance(one, other);
      if (glance == OccursCheck::Glance::present) return refuse(one, other, mode);
      if (glance == OccursCheck::Glance::unsure) unsure.push(one);
    }
    trail_.bind(one, other);
    return true;
  });
  return unified && (unsure.empty() || stays_finite(unsure.items(), mode));
}

bool Unifier::bind_checked(Term variable, Term compound) {
  const OccursCheck::Glance glance = occurs.glance(variable, compound);
  if (glance == OccursCheck::Glance::present) return refuse(variable, compound, mode_);
  trail_.bind(variable, compound);
  return glance == OccursCheck::Glance::absent || stays_finite({&variable, 1}, mode_);
}

bool Unifier::stays_finite(std::span<Term> bound, OccursMode mode) {
  // The memos are kept true only while the flag is on. A Trial undoes its bindings without telling
  // them, so nothing is remembered during one.
  const bool uses_memos = mode_ != OccursMode::ignore && trail_.boundary != heap_.end();
  const std::optional<Term> cyclic = occurs.find_cyclic(bound, uses_memos);
  return !cyclic || refuse(*cyclic, std::exchange(*cyclic->cell(), *cyclic), mode);
}

bool Unifier::refuse(Term variable, Term value, OccursMode mode) {
  if (mode == OccursMode::error) throw formal_error("occurs_check", {variable, value});
  return false;
}

bool Unifier::can_unify(Term left, Term right) {
  const Trial trial(heap_, trail_);
  return unify(left, right);
}

}  // namespace hornet::detail
