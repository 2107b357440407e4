#include "unify/unifier.hpp"

#include <utility>

namespace hornet::detail {

void Unifier::set_mode(OccursMode mode) {
  mode_ = mode;
  occurs.hold_all();
  occurs.ground.clear();
}

bool Unifier::unify_unchecked(Term left, Term right) {
  return walk_pairs(heap_, left, right, [this](Term one, Term other) {
    if (!one.is_variable()) std::swap(one, other);
    if (!one.is_variable()) return equal_boxes(one, other);
    if (other.is_variable()) {
      bind_variables(one, other);
    } else {
      trail_.bind(one, other);
    }
    return true;
  });
}

bool Unifier::unify_checked(Term left, Term right, OccursMode mode) {
  // Markers and the memo are kept true only while the flag is on. A Trial undoes its bindings
  // without telling the memo, so nothing is remembered during one.
  const bool flag_on = mode_ != OccursMode::ignore;
  WorkStack<Term> unsure;
  const bool unified = walk_pairs(heap_, left, right, [&](Term one, Term other) {
    if (!one.is_variable()) std::swap(one, other);
    if (!one.is_variable()) return equal_boxes(one, other);
    if (other.is_variable()) {
      occurs.join(one, other);
      bind_variables(one, other);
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
  if (!unified || unsure.empty()) return unified;

  const bool remember_ground = flag_on && trail_.boundary != heap_.end();
  const std::optional<Term> cyclic = occurs.find_cyclic(unsure.items(), remember_ground);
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
