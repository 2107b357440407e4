// propagator.hpp: a constraint as the solver keeps it, and the kinds there are.
//
// A propagator is a term on the heap, so that backtracking, copying and collection need know
// nothing of it: Name(Kind, Queued, Dead, Shown, Arguments...). Shown is for library(clpfd), which
// turns it into a residual goal.
#pragma once

#include "builtins/fd/domain.hpp"

namespace hornet::detail::fd {

class Store;

class Propagator {
 public:
  explicit Propagator(Term term) : cells_(term.address(Tag::structure) + 1) {}

  [[nodiscard]] Term term() const { return Term::pointer(Tag::structure, cells_ - 1); }
  [[nodiscard]] std::size_t kind() const { return cells_[0].small_value(); }
  [[nodiscard]] Term& queued() const { return cells_[1]; }
  [[nodiscard]] Term& dead() const { return cells_[2]; }
  [[nodiscard]] bool is_dead() const { return dead() != atom::false_; }

  [[nodiscard]] Term& cell(std::size_t position) const { return cells_[4 + position]; }
  Term operator[](std::size_t position) const { return cell(position).deref(); }
  // The items of an argument that was posted as a list, not dereferenced.
  [[nodiscard]] std::span<Term> items(std::size_t position) const {
    return cell(position).is_atom() ? std::span<Term>() : cell(position).args();
  }

 private:
  Term* cells_;
};

// Narrows the domains of its variables, and returns false if the constraint cannot hold. It must
// not trust that an earlier run's narrowing still stands: a variable may just have been unified
// with another, whose domain has yet to be told.
using Propagate = bool(Store&, Propagator);

enum class Event : std::uint8_t { value, bounds, any_change };

struct Kind {
  std::string_view name;
  // A letter for each argument. v: a variable or an integer. l: a list of them. i: an integer.
  // c: a list of them. d: a domain. t: any term. The variables in v and l are watched.
  std::string_view signature;
  Propagate* propagate;
  Event wakes_on;
  bool is_costly = false;      // runs only when the others have nothing left to do
  bool is_idempotent = false;  // its own changes need not wake it
};

std::span<const Kind> kinds();

// linear.cpp
Propagate equal, unequal, at_most, differ, apart;
// nonlinear.cpp
Propagate product, truncated_quotient, floored_quotient, residue, remainder, power, absolute,
    minimum, maximum, function;
// relations.cpp
Propagate member, element, table, goal;
// counting.cpp
Propagate all_different, all_distinct, cardinality;

}  // namespace hornet::detail::fd
