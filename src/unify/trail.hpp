// trail.hpp: remembers changes to the heap so that backtracking can undo them.
//
// Invariant: every change to a cell below `boundary` has an entry. The boundary lies at or above
// the heap top of the newest choice point, and also covers every attributed variable (so binding
// one is noticed here, off the fast path) and the collector's old generation (so the trail lists
// the old cells that may point to new ones).
//
// A binding's entry is the variable itself. An assignment's is two cells: the old value, then the
// address with the structure tag.
#pragma once

#include "term/heap.hpp"

namespace hornet::detail {

// Counts calls down to the machine's next look at everything that cannot wait for long.
struct Countdown {
  std::int64_t left = 0;
  std::int64_t granted = 0;  // so far, less what expired

  void expire() {
    granted -= left;
    left = 0;
  }
  void grant(std::int64_t calls) {
    granted += calls - left;
    left = calls;
  }
  [[nodiscard]] std::int64_t calls_made() const { return granted - left; }
};

class Trail {
 public:
  // A cell is bound at most once, so bindings cannot outgrow a range of the heap's size.
  explicit Trail(Heap& heap) : heap_(heap), region_(heap.capacity() * sizeof(Term)) {}

  [[nodiscard]] Term* base() const { return region_.begin<Term>(); }
  [[nodiscard]] std::size_t size() const { return top - base(); }

  void bind(Term variable, Term value) {
    *variable.cell() = value;
    if (variable.cell() >= boundary) return;
    *top++ = variable;
    if (variable.is_attributed()) [[unlikely]] {
      if (wake_from == nullptr || top <= wake_from) wake_from = top - 1;
      countdown.expire();
    }
  }

  // Overwrites any cell, until backtracking.
  void assign(Term* cell, Term value) {
    if (cell < boundary) {
      heap_.require(size() + 2);
      *top++ = *cell;
      *top++ = Term::pointer(Tag::structure, cell);
    }
    *cell = value;
  }

  void undo(const Term* mark) {
    Term* entry = top;
    while (entry != mark) {
      const Term changed = *--entry;
      if (changed.is_variable()) [[likely]] {
        *changed.cell() = changed;
      } else {
        *changed.address() = *--entry;
      }
    }
    top = entry;
  }

  // Shows `visit` each variable bound since the mark, newest first.
  template <class Visit>
  void for_each_binding(const Term* mark, Visit visit) const {
    for (const Term* entry = top; entry > mark; entry -= entry[-1].is_variable() ? 1 : 2) {
      if (entry[-1].is_variable()) visit(entry[-1]);
    }
  }

  // Call after making attributed variables, before anything can bind them.
  void cover_attributed() {
    if (heap_.attributed_top > floor) floor = heap_.attributed_top;
    if (floor > boundary) boundary = floor;
  }

 private:
  Heap& heap_;
  Region region_;

 public:
  Term* top = base();
  Term* boundary = heap_.base();
  Term* floor = heap_.base();  // the boundary stays at or above this when choice points go
  Term* wake_from = nullptr;   // attributed variables bound from this entry on have not been woken
  Countdown countdown;
};

// Undoes, at the end of its life, every binding made during it. Those wake nothing.
class Trial {
 public:
  Trial(Heap& heap, Trail& trail)
      : trail_(trail), mark_(trail.top), boundary_(trail.boundary), wake_from_(trail.wake_from) {
    trail.boundary = heap.end();
  }
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  ~Trial() {
    trail_.undo(mark_);
    trail_.boundary = boundary_;
    trail_.wake_from = wake_from_;
    trail_.cover_attributed();
  }

  [[nodiscard]] const Term* mark() const { return mark_; }

 private:
  Trail& trail_;
  Term* mark_;
  Term* boundary_;
  Term* wake_from_;
};

}  // namespace hornet::detail
