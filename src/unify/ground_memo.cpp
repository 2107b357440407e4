#include "unify/ground_memo.hpp"

#include <algorithm>

#include "term/cycle_watch.hpp"

namespace hornet::detail {

inline void GroundMemo::mark(const Term* cell, Mark mark) {
  if ((marks_of(cell) & mark) != 0) return;
  marked_.push_back({static_cast<std::uint32_t>(cell - base_), mark});
  marks_of(cell) |= mark;
}

[[gnu::flatten]] void GroundMemo::add(Term compound) {
  mark(compound.address(), known_compound);
  for (const Term& argument : compound.args()) {
    mark(&argument, ground_cell);
    for (Term link = argument; link.is_variable(); link = *link.cell())
      mark(link.cell(), ground_cell);
  }
}

// Loops along the last arguments, and recurses on the others.
bool GroundMemo::learn(Term compound, const ReachMemo& reach, std::size_t depth) {
  constexpr std::size_t shallow = 32;
  if (depth == shallow) return false;
  Term node = compound;
  CycleWatch watch(node);
  while (node.is_compound() && !knows(node)) {
    const std::span<const Term> arguments = node.args();
    // A large term that holds variables, and has been walked, must not be walked for each check.
    if (watch.steps() + arguments.size() > shallow && reach.is_closed(node)) return false;
    for (const Term cell : arguments.first(arguments.size() - 1)) {
      const Term argument = cell.deref();
      if (argument.is_variable()) return false;
      if (argument.is_compound() && !learn(argument, reach, depth + 1)) return false;
    }
    node = arguments.back().deref();
    if (watch.returns_to(node)) return false;
  }
  if (node.is_variable()) return false;
  for (std::size_t step = 0; step < watch.steps(); ++step) {
    add(compound);
    compound = compound.args().back().deref();
  }
  return true;
}

void GroundMemo::close_batch() {
  const std::span<const Marking> added = std::span(marked_).subspan(newest_.marked);
  if (added.empty()) return;
  earlier_.push_back(newest_);
  const Term* highest = base_ + std::ranges::max(added, {}, &Marking::place).place;
  newest_.heap_top = std::max(newest_.heap_top, highest + 1);
  newest_.marked = marked_.size();

  // Look for the newest entry of a marked cell, but for no longer than the walk itself took.
  const Term* entry = trail_.top;
  for (std::size_t steps = 4 * added.size(); steps > 0 && entry > newest_.trail_top; --steps) {
    if (marks_of(entry[-1].address()) != 0) break;
    entry -= entry[-1].is_variable() ? 1 : 2;
  }
  newest_.trail_top = std::max(newest_.trail_top, entry);
}

void GroundMemo::drop_batch() {
  newest_ = earlier_.back();
  earlier_.pop_back();
  for (; marked_.size() > newest_.marked; marked_.pop_back()) {
    marks_of(base_ + marked_.back().place) &= ~marked_.back().mark;
  }
}

}  // namespace hornet::detail
