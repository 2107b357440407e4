#include "machine/collector.hpp"

#include <algorithm>
#include <ctime>

#include "machine/compaction.hpp"
#include "machine/cursor_cells.hpp"
#include "machine/stack_walk.hpp"

namespace hornet::detail {
namespace {

// In cells. The nursery starts near the size of a cache, and grows while much of it survives, as
// collecting it is then wasted work.
constexpr std::size_t least_nursery = std::size_t{1} << 18;
constexpr std::size_t least_old_growth = std::size_t{4} << 20;  // between two full collections
constexpr std::size_t largest_nursery = std::size_t{8} << 20;
constexpr std::size_t least_atom_bytes = std::size_t{2} << 20;

}  // namespace

Collector::Collector(Machine& machine, const Heap& heap)
    : trigger(heap.top),
      old_top(heap.top),
      live_cells(heap.capacity()),
      seen_roots(heap.capacity()),
      machine_(machine),
      nursery_(least_nursery),
      full_at_(least_old_growth),
      trail_at_(least_nursery),
      atom_bytes_at_(least_atom_bytes) {}

std::size_t Collector::cells_in_use() const {
  return machine_.heap.top - machine_.heap.base() + machine_.stack_size() + machine_.trail.size();
}

void Collector::poll(std::size_t arity) {
  Heap& heap = machine_.heap;
  const std::size_t limit = heap.limit / sizeof(Term);
  // Forced collections keep to small heaps, lest a test with a large one take quadratic time.
  const bool forced = stress != 0 && machine_.stack_size() + machine_.trail.size() < 1024 * stress;
  const bool all = std::exchange(full_requested_, false) ||
                   (forced && cells_in_use() < 1024 * stress && statistics.collections % 4 == 0);
  const bool full = cells_in_use() > limit;
  peak_ = std::max(peak_, cells_in_use());
  if (all || full ||
      (enabled && (forced || heap.top >= trigger || machine_.trail.size() >= trail_at_))) {
    const std::size_t old_cells = old_top - heap.base();
    const bool whole = all || full || old_cells >= full_at_;
    collect_heap(arity, whole);
    // With so little free, the program would spend its time collecting.
    const std::size_t crowded = limit - limit / 8;
    if (cells_in_use() > crowded && !whole) collect_heap(arity, true);
    if (cells_in_use() > crowded) throw resource_error("stack_overflow");
  }
  const bool thorough = all && (!forced || statistics.collections % 64 == 1);
  if (forced || all || machine_.database.garbage() > clause_garbage_at_) collect_clauses();
  if (thorough || heap.atoms.bytes_since_sweep() > atom_bytes_at_) collect_atoms(arity);
  machine_.overdraft.settle(heap.budget);
  set_ceiling();
}

void Collector::collect_heap(std::size_t arity, bool full) {
  Heap& heap = machine_.heap;
  const std::clock_t started = std::clock();
  Term* const start = full ? heap.base() + 1 : old_top;
  Term* const top_before = heap.top;
  const bool forgets_reach = !machine_.unifier.occurs.reach.is_empty();
  compact_heap(machine_, start, arity);
  assigned.clear();
  old_top = machine_.trail.floor = machine_.trail.boundary = heap.top;

  const std::size_t live = heap.top - heap.base();
  if (full) {
    const std::size_t room = heap.limit / sizeof(Term) - std::min(heap.limit / sizeof(Term), live);
    full_at_ = live + std::min(2 * live + least_old_growth, room / 2);
  } else if (heap.top - start > (top_before - start) / 8) {
    nursery_ = std::min(2 * nursery_, largest_nursery);
  } else if (heap.top - start < (top_before - start) / 64) {
    nursery_ = std::max(nursery_ / 2, least_nursery);
  }
  // The occurs check will have to walk the live terms again, which takes longer than a scan.
  set_triggers(forgets_reach ? 4 * live : 0);
  ++statistics.collections;
  statistics.freed_bytes += (top_before - heap.top) * static_cast<std::int64_t>(sizeof(Term));
  statistics.seconds += static_cast<double>(std::clock() - started) / CLOCKS_PER_SEC;
}

void Collector::collect_atoms(std::size_t arity) {
  Heap& heap = machine_.heap;
  AtomTable& atoms = heap.atoms;
  atoms.mark({heap.base(), heap.top});
  atoms.mark({machine_.trail.base(), machine_.trail.top});
  atoms.mark({machine_.registers.data(), arity});
  StackWalk(machine_).cells([&](Term cell) { atoms.mark(cell); });
  StoredTerm::mark_atoms(heap);
  machine_.database.mark_atoms();
  machine_.backtrace.mark_atoms(atoms);
  for (const Bag& bag : machine_.bags) atoms.mark(bag.cells);
  for (const auto& [factory, service] : machine_.services) service->mark_atoms(atoms);
  atoms.sweep();

  const std::size_t scanned = cells_in_use() * sizeof(Term) + heap.budget.used;
  const std::size_t room = heap.budget.limit - std::min(heap.budget.limit, heap.budget.used);
  atom_bytes_at_ = least_atom_bytes + std::min(scanned / 2, room / 2);
}

void Collector::collect_clauses() {
  Database& database = machine_.database;
  if (database.garbage() == 0) return;
  DatabaseRoots roots;
  const auto keep = [&](const Word* code) {
    if (roots.code.empty() || roots.code.back() != code) roots.code.push_back(code);
  };
  keep(machine_.pc);
  StackWalk(machine_).frames([&](Frame& frame, const Word* code) {
    keep(code == fixed::end_detour ? reveal<const Word>(frame.slots()[0]) : code);
  });
  for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
    keep(choice->alternative);
    if (has_cursor(*choice)) roots.cursors.push_back(saved_cursor(*choice));
  }
  if (database.sweep(roots)) machine_.liveness.clear();
  clause_garbage_at_ = 2 * database.garbage() + 64 + machine_.stack_size() / 16;
}

// Each collection scans the whole stack and trail, so the nursery is never small beside them.
void Collector::set_triggers(std::size_t further_roots) {
  const std::size_t limit = machine_.heap.limit / sizeof(Term);
  const std::size_t room = limit - std::min(limit, cells_in_use());
  const std::size_t roots = machine_.stack_size() + machine_.trail.size() + further_roots;
  const std::size_t cells = std::min(nursery_ + 2 * roots, room / 2);
  trigger = machine_.heap.top + cells;
  trail_at_ = machine_.trail.size() + cells;
}

void Collector::set_ceiling() {
  Heap& heap = machine_.heap;
  const std::size_t limit = heap.limit / sizeof(Term);
  heap.ceiling =
      heap.base() + (limit - std::min(limit, machine_.stack_size() + machine_.trail.size()));
}

void Collector::recover() {
  if (peak_ > cells_in_use() + 4 * largest_nursery) {
    Region::release(machine_.heap.top, machine_.top());
    Region::release(machine_.trail.top,
                    machine_.trail.base() + std::min(peak_, machine_.heap.capacity()));
    peak_ = 0;
  }
  const std::size_t limit = machine_.heap.limit / sizeof(Term);
  if (trigger == old_top || trigger > machine_.heap.base() + limit) set_triggers();
  set_ceiling();
}

void Collector::note_heap_top(Term* top) {
  if (top >= old_top) return;
  trigger = top + (trigger - old_top);
  old_top = top;
}

}  // namespace hornet::detail
