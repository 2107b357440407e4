// ground_memo.hpp: remembers which large terms the occurs check has found to be ground.
//
// Invariant: a marked cell holds a ground, finite term. Bindings cannot change that; three things
// can, and each forgets first:
// - Backtracking. The marks of one walk form a batch, which knows the highest cell and the newest
//   trail entry that it rests on, and goes when either does. A binding with no entry is of a cell
//   younger than every choice point that could undo it, so the cell's height speaks for it.
// - Collection, which moves cells and entries. Batches below the part that moves stay.
// - Assignment (setarg/3), and a change of the flag, as backtracking reports only while it is on.
#pragma once

#include <algorithm>
#include <vector>

#include "unify/reach_memo.hpp"
#include "unify/trail.hpp"

namespace hornet::detail {

class GroundMemo {
 public:
  GroundMemo(const Heap& heap, const Trail& trail)
      : base_(heap.base()), trail_(trail), marks_(heap.capacity()) {}

  [[nodiscard]] bool knows(Term compound) const {
    return (marks_of(compound.address()) & known_compound) != 0;
  }

  // Marks a compound whose arguments are all atomic or known. close_batch() must follow.
  void add(Term compound);
  // Marks a compound if it is ground, and deep on its last arguments alone, as most are. Giving up
  // costs a bounded multiple of the full walk that then follows.
  bool learn(Term compound, const ReachMemo& reach, std::size_t depth = 0);
  void close_batch();

  [[nodiscard]] bool rests_above(const Term* heap_top, const Term* trail_top) const {
    return heap_top < newest_.heap_top || trail_top < newest_.trail_top;
  }
  // Keeps only what holds with the heap and the trail cut back to these tops.
  void keep_below(const Term* heap_top, const Term* trail_top) {
    while (rests_above(heap_top, trail_top)) drop_batch();
  }
  // No marked cell leads to an unmarked one. An atomic value keeps that true, and so does the old
  // value, whose marks last as long as the cell's, when backtracking brings it back.
  void note_assignment(const Term* cell, Term value) {
    if (marks_of(cell) == 0 || value.is_atomic()) return;
    pause_ = 2 * marked_.size();
    clear();
  }
  // A term that keeps being assigned to would be marked anew for each check. So for a while nothing
  // is learned, which leaves the term to the reach memo.
  [[nodiscard]] bool is_paused() const { return pause_ > 0; }
  void note_walk(std::size_t cells) { pause_ -= std::min(pause_, cells); }
  void clear() { keep_below(base_, trail_.base()); }

 private:
  // A batch may rest on the earlier ones, so its tops are at least theirs.
  struct Batch {
    const Term* heap_top;
    const Term* trail_top;
    std::size_t marked;
  };

  // A list cell has no header, so a cell may have both.
  enum Mark : std::uint8_t { ground_cell = 1, known_compound = 2 };
  struct Marking {
    std::uint32_t place;
    Mark mark;
  };

  [[nodiscard]] std::uint8_t& marks_of(const Term* cell) const {
    return marks_.begin<std::uint8_t>()[cell - base_];
  }
  void mark(const Term* cell, Mark mark);
  void drop_batch();

  const Term* base_;
  const Trail& trail_;
  Region marks_;
  std::vector<Marking> marked_;
  Batch newest_{base_, trail_.base(), 0};
  std::vector<Batch> earlier_;
  std::size_t pause_ = 0;  // in cells still to be walked
};

}  // namespace hornet::detail
