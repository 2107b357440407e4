// clause.hpp: a stored clause. Its flattened term follows it in the same allocation.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "compile/compiler.hpp"

namespace hornet::detail {

// The database's clock. It ticks whenever a clause is added or erased.
using Generation = std::uint64_t;

struct Clause;

// A clause's place in one chain: that of its predicate, or of one key in one index.
struct Link {
  Link* next = nullptr;
  Link* previous = nullptr;
  Clause* clause = nullptr;
  Link* sibling = nullptr;  // the same clause in the next index
};

// Where a clause was read. The names of its variables are found by reading it again.
struct Origin {
  Atom file = atom::nil;  // [] for an asserted clause
  std::uint32_t line = 0;
  std::uint32_t offset = 0;  // in bytes
};

struct Clause {
  static constexpr Generation immortal = ~Generation{0};

  Link link;
  Predicate* predicate = nullptr;
  Generation birth = 0;  // also its identity
  Generation death = immortal;
  Code* code = nullptr;  // if it runs by itself, and has been needed; the database owns it
  Origin origin;
  std::uint32_t size = 0;
  Atom owner = atom::nil;  // the file whose reloading removes it; `origin` may be an included one
  ClauseForm form = ClauseForm::fact;
  bool at_front = false;    // added by asserta
  bool referenced = false;  // a reference to it has been handed out
  bool flat = false;        // a fact whose arguments are all immediate

  [[nodiscard]] std::span<const Term> cells() const {
    return {reinterpret_cast<const Term*>(this + 1), size};
  }
  [[nodiscard]] bool erased() const { return death != immortal; }
  [[nodiscard]] bool visible_at(Generation now) const { return birth <= now && now < death; }
  // Rises along the predicate.
  [[nodiscard]] std::int64_t rank() const {
    return static_cast<std::int64_t>(at_front ? -birth : birth);
  }

  // A stored cell, with its offset made an address. Do not dereference a variable.
  [[nodiscard]] Term located(Term cell) const {
    return cell.is_pointer() ? Term::from_bits(cell.bits() + Term::reference(cells().data()).bits())
                             : cell;
  }
  [[nodiscard]] Term head() const {
    Term term = located(cells().front());
    if (form != ClauseForm::fact) term = located(term.args()[0]);
    const bool guarded = form == ClauseForm::matching_rule && term.is(atom::comma, 2);
    return guarded ? located(term.args()[0]) : term;
  }
};

}  // namespace hornet::detail
