#include "machine/compaction.hpp"

#include <algorithm>
#include <cstring>

#include "machine/stack_walk.hpp"

namespace hornet::detail {
namespace {

// Stands where a trail entry was dropped. No term is a header.
constexpr Term dropped = Term::header(HeaderKind::marker, 0);

class Compaction {
 public:
  Compaction(Machine& machine, Term* start)
      : machine_(machine),
        start_(start),
        size_(machine.heap.top - start),
        live_(machine.collector.live_cells),
        stack_(machine) {}
  Compaction(const Compaction&) = delete;
  Compaction& operator=(const Compaction&) = delete;
  ~Compaction() {
    std::fill_n(live_.words(), size_ / 64 + 1, 0);
    for (const Term* cell : old_cells_)
      machine_.collector.seen_roots.reset(cell - machine_.heap.base());
  }

  void run(std::size_t arity) {
    const std::span<Term> registers(machine_.registers.data(), arity);
    for (const Term root : registers) mark(root);
    for (const auto& [name, root] : machine_.globals) mark(root);
    stack_.cells([&](Term root) { mark(root); });
    for (Term* cell : machine_.collector.assigned) add_old_cell(cell);
    prune_trail();

    count_live();
    const auto update = [&](Term& root) { root = moved(root); };
    std::ranges::for_each(registers, update);
    for (auto& [name, root] : machine_.globals) update(root);
    stack_.again(update);
    for (Term* cell : old_cells_) update(*cell);
    Term& ball = machine_.backtrace.caught;
    if (may_move(ball)) ball = live_.test(place(ball.address())) ? moved(ball) : atom::nil;
    move_trail();
    machine_.frozen_top = moved(machine_.frozen_top);
    machine_.heap.attributed_top = moved(std::min(machine_.heap.attributed_top, machine_.heap.top));
    slide();
  }

 private:
  [[nodiscard]] std::size_t place(const Term* cell) const {
    return (reinterpret_cast<std::uintptr_t>(cell) - reinterpret_cast<std::uintptr_t>(start_)) /
           sizeof(Term);
  }
  [[nodiscard]] bool may_move(Term term) const {
    return term.is_pointer() && place(term.address()) < size_;
  }

  void keep(const Term* cell) {
    if (live_.test(place(cell))) return;
    live_.set(place(cell));
    // An unbound cell leads nowhere, and a fresh array has millions of them.
    if (may_move(*cell) && *cell != Term::reference(cell)) pending_.push(*cell);
  }

  void mark(Term root) {
    if (may_move(root)) pending_.push(root);
    while (!pending_.empty()) {
      const Term term = pending_.pop();
      const Term* cells = term.address();
      if (term.is_list_cell()) {
        keep(cells + 1);
        keep(cells);
      } else if (term.is_variable()) {
        keep(cells);
        if (cells[-1].is_header(HeaderKind::marker)) keep(cells - 1);
        if (term.is_attributed()) keep(cells + 1);
      } else if (!live_.test(place(cells))) {
        live_.set(place(cells));
        if (term.is_structure()) {
          for (std::size_t at = term.arity(); at > 0; --at) keep(cells + at);
        } else {
          for (std::size_t at = 1; at < cells->box_cells(); ++at) live_.set(place(cells + at));
        }
      }
    }
  }

  void add_old_cell(Term* cell) {
    Bitmap& seen = machine_.collector.seen_roots;
    if (cell >= start_ || seen.test(cell - machine_.heap.base())) return;
    old_cells_.push_back(cell);
    seen.set(cell - machine_.heap.base());
    mark(*cell);
  }

  // Shows `visit` the last cell of each entry, newest first, with the choice point that would undo
  // it; and `leave` each choice point once its entries have been shown.
  template <class Visit, class Leave>
  void walk_trail(Visit visit, Leave leave) {
    Term* entry = machine_.trail.top;
    for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
      while (entry > choice->trail_top) {
        Term* last = entry - 1;
        entry -= last->is_structure() ? 2 : 1;
        if (*last != dropped) visit(last, *choice);
      }
      leave(*choice);
    }
  }

  static void drop(Term* last) {
    if (last->is_structure()) last[-1] = dropped;
    *last = dropped;
  }

  // Backtracking needs no entry for a cell that it throws away, and only the oldest of several
  // assignments to one cell.
  void prune_trail() {
    NodeMarks::Scope later_assignments(machine_.heap.marks);
    std::vector<Term*> assignments;
    std::size_t of_newer_choices = 0;
    const auto prune = [&](Term* last, const ChoicePoint& choice) {
      add_old_cell(last->address());
      if (last->address() >= std::max(choice.heap_top, machine_.frozen_top)) return drop(last);
      if (!last->is_structure()) return;
      const std::size_t later = later_assignments.get(*last);
      if (later > of_newer_choices) {
        drop(std::exchange(assignments[later - 1], last));
      } else {
        assignments.push_back(last);
        later_assignments.set(*last, assignments.size());
      }
    };
    walk_trail(prune, [&](const ChoicePoint&) { of_newer_choices = assignments.size(); });
    for (const Term* last : assignments) mark(last[-1]);
  }

  void count_live() {
    live_before_.resize(size_ / 64 + 1);
    std::uint32_t count = 0;
    for (std::size_t word = 0; word < live_before_.size(); ++word) {
      live_before_[word] = count;
      count += std::popcount(live_.words()[word]);
    }
  }

  [[nodiscard]] Term* moved(Term* cell) const {
    if (cell < start_) return cell;
    const std::size_t at = place(cell);
    const std::uint64_t earlier = live_.words()[at / 64] & ((std::uint64_t{1} << at % 64) - 1);
    return start_ + live_before_[at / 64] + std::popcount(earlier);
  }
  [[nodiscard]] Term moved(Term term) const {
    return may_move(term) ? Term::pointer(term.tag(), moved(term.address())) : term;
  }

  void move_trail() {
    Trail& trail = machine_.trail;
    std::size_t kept = 0;
    const auto move_entry = [&](Term* last, const ChoicePoint&) {
      if (may_move(*last) && !live_.test(place(last->address()))) return drop(last);
      if (last->is_structure()) last[-1] = moved(last[-1]);
      *last = moved(*last);
      kept += last->is_structure() ? 2 : 1;
    };
    walk_trail(move_entry, [&](ChoicePoint& choice) {
      choice.heap_top = moved(choice.heap_top);
      choice.trail_top = trail.top - kept;
    });
    machine_.unifier.occurs.ground.keep_below(start_, std::find(trail.base(), trail.top, dropped));
    machine_.unifier.occurs.reach.clear();
    const std::ptrdiff_t freed = trail.top - std::remove(trail.base(), trail.top, dropped);
    trail.top -= freed;
    for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
      choice->trail_top -= freed;
    }
  }

  void slide() {
    Term* to = start_;
    const Term* raw_until = start_;  // the end of the box being moved
    for (std::size_t word = 0; word < live_before_.size(); ++word) {
      for (std::uint64_t bits = live_.words()[word]; bits != 0; bits &= bits - 1) {
        const Term* from = start_ + word * 64 + std::countr_zero(bits);
        const Term cell = *from;
        *to++ = from < raw_until ? cell : moved(cell);
        if (cell.is_header(HeaderKind::box) && from >= raw_until)
          raw_until = from + cell.box_cells();
      }
    }
    machine_.heap.top = to;
  }

  Machine& machine_;
  Term* start_;
  std::size_t size_;
  Bitmap& live_;  // counts from `start_`
  StackWalk stack_;
  WorkStack<Term> pending_;
  std::vector<Term*> old_cells_;
  std::vector<std::uint32_t> live_before_;  // for each word of the bitmap
};

}  // namespace

void compact_heap(Machine& machine, Term* start, std::size_t arity) {
  Compaction(machine, start).run(arity);
}

}  // namespace hornet::detail
