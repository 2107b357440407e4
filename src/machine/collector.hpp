// collector.hpp: when to collect what: the heap, atoms, and erased clauses.
//
// Collection happens only at calls and returns. Each kind waits until the garbage it may find pays
// for the roots it must scan, so that its cost stays a fixed share of the program's own.
#pragma once

#include <cstdint>
#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

class Machine;

class Collector {
 public:
  Collector(Machine& machine, const Heap& heap);

  // Collects whatever is due, and raises the resource error if memory is still short. The first
  // `arity` registers are live.
  void poll(std::size_t arity);
  void request_full() { full_requested_ = true; }
  // Sets the limits anew, and gives memory back, after the stacks have been unwound.
  void recover();
  // Backtracking has cut the heap back to here.
  void note_heap_top(Term* top);
  // The cell was changed for good, with no trail entry.
  void remember(Term* cell) {
    if (cell < old_top && (assigned.empty() || assigned.back() != cell)) assigned.push_back(cell);
  }

  Term* trigger;           // a heap top that asks for a poll
  std::size_t stress = 0;  // if not 0, collect after every so many calls
  bool enabled = true;

  struct Statistics {
    std::int64_t collections = 0;
    std::int64_t freed_bytes = 0;
    double seconds = 0;
  } statistics;

  // For compaction.cpp.
  Term* old_top;                // cells below this have survived a collection
  std::vector<Term*> assigned;  // old cells that may point to new ones, besides those on the trail
  Bitmap live_cells;
  Bitmap seen_roots;

 private:
  void collect_heap(std::size_t arity, bool full);
  void collect_atoms(std::size_t arity);
  void collect_clauses();
  void set_triggers(std::size_t further_roots = 0);
  void set_ceiling();
  [[nodiscard]] std::size_t cells_in_use() const;

  Machine& machine_;
  std::size_t nursery_;  // the cells to allocate between two collections
  std::size_t full_at_;  // the size of the old generation that asks for a full collection
  std::size_t trail_at_;
  std::size_t atom_bytes_at_;
  std::size_t clause_garbage_at_ = 0;
  std::size_t peak_ = 0;  // of the cells in use, since memory was last given back
  bool full_requested_ = false;
};

}  // namespace hornet::detail
