#include "unify/reach_memo.hpp"

#include <algorithm>

#include "term/walk.hpp"

namespace hornet::detail {

void ReachMemo::set(const Term* cell, Mark mark) {
  std::uint8_t& marks = marks_of(cell);
  marks = ((marks ^ epoch_) < next_epoch ? marks : epoch_) | mark;
}

void ReachMemo::close(Term term) {
  WorkStack<Term> open;
  const auto follow = [&](Term link) {
    for (; link.is_variable() && *link.cell() != link; link = *link.cell())
      set(link.cell(), reached);
    if (link.is_variable()) set(link.cell(), reached);
    if (!link.is_compound() || is_closed(link)) return;
    set(link.address(), closed);
    open.push(link);
    debt_ += link.args().size();
  };
  for (follow(term); !open.empty();) {
    for (const Term& argument : open.pop().args()) follow(Term::reference(&argument));
  }
  marked_top_ = std::max<const Term*>(marked_top_, heap_.top);
  trail_.floor = trail_.boundary = heap_.top;
}

void ReachMemo::catch_up() {
  if (is_empty_) return;
  for (const Term* entry = trail_.top; entry > followed_;
       entry -= entry[-1].is_variable() ? 1 : 2) {
    if (is_reached(entry[-1].address())) close(*entry[-1].address());
  }
  followed_ = trail_.top;
}

// Catching up first puts the earlier assignments to the newly reached cells below `followed_`.
void ReachMemo::follow_untrailed(const Term* cell) {
  if (!cell->is_pointer() || !is_reached(cell)) return;
  catch_up();
  close(*cell);
}

void ReachMemo::offer(std::span<const Term> variables, std::size_t walked) {
  constexpr std::size_t long_walk = 64;
  debt_ -= std::min(debt_, walked);
  if (walked < long_walk || debt_ > 0) return;
  for (const Term variable : variables) close(variable.deref());
  is_empty_ = false;
  followed_ = trail_.top;
}

void ReachMemo::keep_heap_below(const Term* top) {
  if (top >= marked_top_) return;
  std::fill_n(&marks_of(top), marked_top_ - top, 0);
  marked_top_ = top;
}

// The entries have been undone, but not yet overwritten.
void ReachMemo::keep_trail_below(const Term* top) {
  for (; followed_ > top; followed_ -= followed_[-1].is_variable() ? 1 : 2) {
    if (!followed_[-1].is_variable() && is_reached(followed_[-1].address())) return clear();
  }
}

void ReachMemo::clear() {
  if (std::exchange(is_empty_, true)) return;
  followed_ = trail_.base();
  epoch_ += next_epoch;
  if (epoch_ == 0) keep_heap_below(heap_.base());
}

}  // namespace hornet::detail
