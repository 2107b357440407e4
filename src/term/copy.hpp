// copy.hpp: copies of terms, on the heap and off it.
//
// A copy is one block of cells whose first cell is the term, and that points only into itself. Off
// the heap its pointers are offsets, so bringing it back is one pass that adds an address. Sharing
// and cycles survive.
#pragma once

#include <span>
#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

enum class Attributes : bool { drop, keep };

// Gives back all heap that was taken during its life, unless an error, whose terms may lie there,
// is on its way out.
class HeapMark {
 public:
  explicit HeapMark(Heap& heap);
  HeapMark(const HeapMark&) = delete;
  HeapMark& operator=(const HeapMark&) = delete;
  ~HeapMark();

 private:
  Heap& heap_;
  Term* top_;
  Term* attributed_top_;
  int exceptions_;
};

Term copy_term(Heap& heap, Term term, Attributes attributes);

// The term as a block that can be kept anywhere. The block lies just above the heap's top, so copy
// it before anything else is built. Two variants with the same sharing give equal blocks.
std::span<const Term> flatten(Heap& heap, Term term, Attributes attributes);

// A fresh instance of a flattened term.
Term instantiate(Heap& heap, std::span<const Term> block);

// A term that outlives backtracking and collection, and keeps its atoms alive. It counts against
// the heap's budget, and must be destroyed before the heap is.
class StoredTerm : private Heap::Ring {
 public:
  StoredTerm(Heap& heap, Term term, Attributes attributes = Attributes::keep);
  StoredTerm(StoredTerm&& other) noexcept;
  StoredTerm& operator=(StoredTerm&& other) noexcept;
  ~StoredTerm();

  [[nodiscard]] Term get() const { return instantiate(*heap_, cells_); }
  [[nodiscard]] std::span<const Term> cells() const { return cells_; }

  static void mark_atoms(Heap& heap);

 private:
  void join_ring();

  Heap* heap_;
  std::vector<Term> cells_;
};

}  // namespace hornet::detail
