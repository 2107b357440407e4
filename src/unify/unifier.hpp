// unifier.hpp: the one unifier, behind =/2, clause heads and unify_with_occurs_check/2.
//
// It binds in place. After a failure some bindings may remain, for backtracking to undo. With the
// occurs check it unifies as if terms could be cyclic, and then makes sure that none became so.
#pragma once

#include "unify/occurs_check.hpp"
#include "unify/trail.hpp"

namespace hornet::detail {

// The values of the flag occurs_check: false, true, error.
enum class OccursMode : std::uint8_t { ignore, fail, error };

class Unifier {
 public:
  Unifier(Heap& heap, Trail& trail) : occurs(heap, trail), heap_(heap), trail_(trail) {}

  [[nodiscard]] OccursMode mode() const { return mode_; }
  void set_mode(OccursMode mode);

  // Follows the flag.
  bool unify(Term left, Term right) {
    return mode_ == OccursMode::ignore ? unify_unchecked(left, right)
                                       : unify_checked(left, right, mode_);
  }
  bool unify_with_occurs_check(Term left, Term right) {
    return unify_checked(left, right, OccursMode::fail);
  }
  bool unify_unchecked(Term left, Term right);
  // An unbound variable and a compound, with the flag on.
  bool bind_checked(Term variable, Term compound);
  // Binds nothing.
  bool can_unify(Term left, Term right);

  // Two distinct unbound variables. An attributed one outlasts a plain one; otherwise the older
  // outlasts the younger, which needs a trail entry less often.
  void bind_variables(Term left, Term right) {
    if (left.bits() < right.bits()) std::swap(left, right);
    if (left.is_attributed() && !right.is_attributed()) std::swap(left, right);
    trail_.bind(left, right);
  }

  OccursCheck occurs;

 private:
  enum class Outcome : std::uint8_t { failed, unified, gave_up };

  template <bool Checked, bool Flat>
  Outcome unify_small(const Term* left, const Term* right, std::size_t count, int& budget);
  template <bool Checked>
  bool unify_nested(Term left, Term right, OccursMode mode);
  template <bool Checked>
  bool unify_any(Term left, Term right, OccursMode mode);
  bool unify_large(Term left, Term right);
  bool unify_large(Term left, Term right, OccursMode mode);
  bool unify_checked(Term left, Term right, OccursMode mode);
  bool stays_finite(std::span<Term> bound, OccursMode mode);
  static bool refuse(Term variable, Term value, OccursMode mode);

  Heap& heap_;
  Trail& trail_;
  OccursMode mode_ = OccursMode::ignore;
};

}  // namespace hornet::detail
