#include "unify/ground_memo.hpp"

#include <algorithm>

namespace hornet::detail {

void GroundMemo::mark(const Term* cell) {
  const std::size_t place = cell - base_;
  if (marks_.test(place)) return;
  marked_.push_back(place);
  marks_.set(place);
}

void GroundMemo::add(Term compound) {
  if (compound.is_structure()) mark(compound.address());
  for (const Term& argument : compound.args()) {
    mark(&argument);
    for (Term link = argument; link.is_variable(); link = *link.cell()) mark(link.cell());
  }
}

void GroundMemo::close_batch() {
  const std::span<const std::uint32_t> added = std::span(marked_).subspan(newest_.marked);
  if (added.empty()) return;
  earlier_.push_back(newest_);
  const Term* highest = base_ + *std::max_element(added.begin(), added.end());
  newest_.heap_top = std::max(newest_.heap_top, highest + 1);
  newest_.marked = marked_.size();

  // Look for the newest entry of a marked cell, but for no longer than the walk itself took.
  const Term* entry = trail_.top;
  for (std::size_t steps = 4 * added.size(); steps > 0 && entry > newest_.trail_top; --steps) {
    if (marks_.test(entry[-1].address() - base_)) break;
    entry -= entry[-1].is_variable() ? 1 : 2;
  }
  newest_.trail_top = std::max(newest_.trail_top, entry);
}

void GroundMemo::drop_batch() {
  newest_ = earlier_.back();
  earlier_.pop_back();
  for (; marked_.size() > newest_.marked; marked_.pop_back()) marks_.reset(marked_.back());
}

}  // namespace hornet::detail
