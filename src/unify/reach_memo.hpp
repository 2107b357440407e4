// reach_memo.hpp: remembers what the large terms that hold variables can reach.
//
// Invariant, after catch_up(): a closed compound leads only to reached cells. So a variable that is
// not reached occurs in no closed compound, and its check need not look inside one.
// - A binding or an assignment may lead a reached cell somewhere new. The trail's floor is kept
//   above all marks, so each leaves an entry, and catch_up() follows those. nb_setarg/3 leaves
//   none, and has its value followed at once.
// - Undoing a binding only makes a term reach less. Backtracking takes the marks off the cells that
//   it frees, and forgets all if it restores an assigned cell, whose old value was never followed.
// - Collection and a change of the flag forget all.
#pragma once

#include "unify/trail.hpp"

namespace hornet::detail {

class ReachMemo {
 public:
  ReachMemo(const Heap& heap, Trail& trail) : heap_(heap), trail_(trail), marks_(heap.capacity()) {}

  [[nodiscard]] bool is_closed(Term compound) const { return has(compound.address(), closed); }
  [[nodiscard]] bool is_reached(const Term* cell) const { return has(cell, reached); }
  [[nodiscard]] bool is_empty() const { return is_empty_; }

  void catch_up();
  // After an assignment that has left no entry on the trail.
  void follow_untrailed(const Term* cell);
  // Tells of a walk over so many cells of the variables' values. Marks those if it would pay.
  void offer(std::span<const Term> variables, std::size_t walked);

  // Backtracking has cut the heap, or the trail, back to here.
  void keep_heap_below(const Term* top);
  void keep_trail_below(const Term* top);
  [[nodiscard]] bool rests_above(const Term* trail_top) const { return trail_top < followed_; }
  void clear();

 private:
  // A cell's byte holds these, and above them the epoch in which they were set.
  enum Mark : std::uint8_t { reached = 1, closed = 2, next_epoch = 4 };

  [[nodiscard]] std::uint8_t& marks_of(const Term* cell) const {
    return marks_.begin<std::uint8_t>()[cell - heap_.base()];
  }
  [[nodiscard]] bool has(const Term* cell, Mark mark) const {
    const std::uint8_t marks = marks_of(cell);
    return (marks ^ epoch_) < next_epoch && (marks & mark) != 0;
  }
  void set(const Term* cell, Mark mark);
  void close(Term term);

  const Heap& heap_;
  Trail& trail_;
  Region marks_;
  std::uint8_t epoch_ = 0;
  bool is_empty_ = true;
  const Term* marked_top_ = heap_.base();  // the bytes from here on are zero
  const Term* followed_ = trail_.base();   // the entries below this have been followed
  std::size_t debt_ = 0;  // cells marked, less those walked since: marking at most doubles work
};

}  // namespace hornet::detail
