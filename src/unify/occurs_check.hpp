// occurs_check.hpp: does a binding make a term contain itself?
//
// Three things keep the question cheap: loose variables need no check, small values get a glance,
// and large ones share one walk, which stops at terms known to be ground or not to reach them.
//
// A variable is *loose* while no structure holds it, so that no term can contain it. Bytecode makes
// loose variables, by putting a marker before them, and hold() takes the marker away. Invariant:
// whatever may put a variable into a structure, or bind a held variable to it, calls hold() first;
// a built-in's arguments are held before it runs. Backtracking never makes a variable loose again,
// and the collector moves the marker with it. While the flag is off nobody calls hold(), so each
// change of the flag retires all markers made so far.
#pragma once

#include <optional>
#include <span>

#include "term/walk.hpp"
#include "unify/ground_memo.hpp"
#include "unify/reach_memo.hpp"

namespace hornet::detail {

class OccursCheck {
 public:
  OccursCheck(Heap& heap, Trail& trail) : ground(heap, trail), reach(heap, trail), heap_(heap) {}

  [[nodiscard]] Term loose_marker() const { return loose_marker_; }
  [[nodiscard]] bool is_loose(Term variable) const { return variable.cell()[-1] == loose_marker_; }
  // Takes any dereferenced term.
  void hold(Term term) const {
    if (term.is_variable() && is_loose(term)) term.cell()[-1] = atom::nil;
  }
  // Before two variables become one, which is held if either is.
  void join(Term one, Term other) const {
    if (!is_loose(one)) hold(other);
    if (!is_loose(other)) hold(one);
  }
  void hold_all() { loose_marker_ = Term::header(HeaderKind::marker, ++epoch_); }

  // Looks for an unbound variable in the first few cells of a compound.
  enum class Glance { absent, present, unsure };
  [[nodiscard]] Glance glance(Term variable, Term compound) const;

  // The variables have just been bound to compounds. Finds one that is now part of its own value;
  // cycles that were there before do not count. Reorders them.
  std::optional<Term> find_cyclic(std::span<Term> variables, bool uses_memos);

  // Whether backtracking to these tops concerns the memos; and telling them afterwards.
  [[nodiscard]] bool rests_above(const Term* heap_top, const Term* trail_top) const {
    return ground.rests_above(heap_top, trail_top) || reach.rests_above(trail_top);
  }
  void keep_below(const Term* heap_top, const Term* trail_top) {
    ground.keep_below(heap_top, trail_top);
    reach.keep_trail_below(trail_top);
  }

  GroundMemo ground;
  ReachMemo reach;

 private:
  struct Visit {
    Term node;
    std::uint32_t next;
    bool ground;
  };
  struct Search {
    WorkStack<Visit> path;
    bool remembers_ground = false;
    bool skips_closed = false;
    std::size_t walked = 0;  // the arguments of compounds that are not ground
  };

  Glance glance(Term variable, Term term, int& cells) const;
  bool find_cycle(Term root, NodeMarks::Scope& states, Search& search);
  bool contains_itself(Term variable);

  Heap& heap_;
  std::uint64_t epoch_ = 1;
  Term loose_marker_ = Term::header(HeaderKind::marker, epoch_);
};

}  // namespace hornet::detail
