#include "term/copy.hpp"

#include <algorithm>
#include <exception>

#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// Copies breadth first: the block is its own queue, and each cell in it is replaced by its copy.
class Copier {
 public:
  Copier(Heap& heap, Attributes attributes)
      : heap_(heap), block_(heap.top), attributes_(attributes), copies_(heap.marks) {}
  Copier(const Copier&) = delete;
  Copier& operator=(const Copier&) = delete;
  ~Copier() { heap_.top = block_; }

  // Leaves the block above the heap's top.
  std::span<Term> copy(Term term) {
    if (!attempt<false>(term)) {
      renamed_.undo();
      heap_.top = block_;
      attempt<true>(term);
    }
    return {block_, heap_.top};
  }

 private:
  // Most terms are small trees. The first attempt marks nothing, and gives up on any other.
  template <bool Sharing>
  bool attempt(Term term) {
    constexpr std::ptrdiff_t unshared_cells = 256;
    *heap_.allocate(1) = term;
    for (Term* cell = block_; cell != heap_.top; ++cell) {
      if (!Sharing && heap_.top - block_ > unshared_cells) return false;
      if (cell->is_pointer()) {
        *cell = copy_node<Sharing>(cell->deref(), cell);
      } else if (cell->is_header(HeaderKind::box)) {
        cell += cell->box_cells() - 1;
      }
    }
    return true;
  }

  template <bool Sharing>
  Term copy_node(Term node, Term* home) {
    if (!node.is_pointer() || node.address() >= block_) return node;
    if (node.is_variable()) return rename(node, home);
    if (Sharing && copies_.get(node) != 0) return copies_.linked(node);
    const Term* source = node.address();
    const std::size_t size = node.is_list_cell() ? 2
                             : node.is_box()     ? source->box_cells()
                                                 : node.arity() + 1;
    Term* cells = heap_.allocate(size);
    for (std::size_t at = 0; at < size; ++at) cells[at] = source[at];
    const Term copy = Term::pointer(node.tag(), cells);
    if (Sharing) copies_.link(node, copy);
    return copy;
  }

  Term rename(Term variable, Term* home) {
    const bool attributed = attributes_ == Attributes::keep && variable.is_attributed();
    const Term fresh =
        attributed ? heap_.attributed_variable(variable.attributes()) : Term::reference(home);
    *home = fresh;
    renamed_.bind(variable, fresh);
    return fresh;
  }

  Heap& heap_;
  Term* block_;
  Attributes attributes_;
  NodeMarks::Scope copies_;
  TemporaryBindings renamed_;
};

// Returns whether the block holds an attributed variable.
bool relocate(std::span<const Term> block, Term* to, std::uint64_t distance) {
  bool attributed = false;
  for (std::size_t at = 0; at < block.size(); ++at) {
    const Term cell = block[at];
    to[at] = Term::from_bits(cell.bits() + (cell.is_pointer() ? distance : 0));
    attributed |= cell == attributed_marker;
    if (cell.is_header(HeaderKind::box)) [[unlikely]] {
      for (const std::size_t last = at + cell.box_cells() - 1; at < last; ++at) {
        to[at + 1] = block[at + 1];
      }
    }
  }
  return attributed;
}

std::size_t cost(std::span<const Term> cells) {
  return cells.empty() ? 0 : cells.size_bytes() + sizeof(StoredTerm);
}

}  // namespace

HeapMark::HeapMark(Heap& heap)
    : heap_(heap),
      top_(heap.top),
      attributed_top_(heap.attributed_top),
      exceptions_(std::uncaught_exceptions()) {}

HeapMark::~HeapMark() {
  if (std::uncaught_exceptions() != exceptions_) return;
  heap_.top = top_;
  heap_.attributed_top = attributed_top_;
}

Term copy_term(Heap& heap, Term term, Attributes attributes) {
  term = term.deref();
  if (term.is_atomic()) return term;
  const std::span<Term> block = Copier(heap, attributes).copy(term);
  heap.top += block.size();
  return block.front();
}

std::span<const Term> flatten(Heap& heap, Term term, Attributes attributes) {
  Term* const attributed_top = heap.attributed_top;
  const std::span<Term> block = Copier(heap, attributes).copy(term);
  heap.attributed_top = attributed_top;
  relocate(block, block.data(), -Term::reference(block.data()).bits());
  return block;
}

Term instantiate(Heap& heap, std::span<const Term> block) {
  if (!block.front().is_pointer()) return block.front();
  Term* cells = heap.allocate(block.size());
  if (relocate(block, cells, Term::reference(cells).bits())) heap.attributed_top = heap.top;
  return cells[0];
}

StoredTerm::StoredTerm(Heap& heap, Term term, Attributes attributes) : heap_(&heap) {
  const std::span<const Term> block = flatten(heap, term, attributes);
  cells_.assign(block.begin(), block.end());
  heap.budget.charge(cost(cells_));
  join_ring();
}

StoredTerm::StoredTerm(StoredTerm&& other) noexcept
    : Heap::Ring(), heap_(other.heap_), cells_(std::move(other.cells_)) {
  join_ring();
}

StoredTerm& StoredTerm::operator=(StoredTerm&& other) noexcept {
  cells_.swap(other.cells_);
  return *this;
}

StoredTerm::~StoredTerm() {
  heap_->budget.refund(cost(cells_));
  previous->next = next;
  next->previous = previous;
}

void StoredTerm::join_ring() {
  previous = &heap_->stored;
  next = previous->next;
  previous->next = this;
  next->previous = this;
}

void StoredTerm::mark_atoms(Heap& heap) {
  for (Heap::Ring* link = heap.stored.next; link != &heap.stored; link = link->next) {
    heap.atoms.mark(static_cast<StoredTerm*>(link)->cells_);
  }
}

}  // namespace hornet::detail
