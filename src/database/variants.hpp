// variants.hpp: terms as keys, where two terms are the same key if they are variants.
//
// A key is a block as copy.hpp makes them, but laid out as a tree, so that it does not depend on
// which subterms were shared.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

using VariantKey = std::span<const Term>;

struct VariantHash {
  std::size_t operator()(VariantKey key) const;
};

struct VariantEqual {
  bool operator()(VariantKey left, VariantKey right) const;
};

// Keeps its buffers from one term to the next.
class VariantEncoder {
 public:
  explicit VariantEncoder(Heap& heap) : heap_(heap) {}

  // Valid until the next call. Raises a type error for a cyclic term or an attributed variable.
  VariantKey encode(Term term);
  // Those of the latest term, in an order that its variants share.
  [[nodiscard]] std::span<const Term> variables() const { return variables_; }

 private:
  bool attempt(Term term, std::size_t most_cells);

  Heap& heap_;
  std::vector<Term> cells_;
  std::vector<Term> variables_;
};

// Numbers distinct terms of one functor in order of arrival. Its memory counts against the budget.
//
// Large tables are bound by cache misses, so it keeps as little as it can: the two cells that open
// every key only once, and no offsets for as long as all keys have the same size.
class VariantSet {
 public:
  explicit VariantSet(Budget& budget) : budget_(budget) {}
  VariantSet(const VariantSet&) = delete;
  VariantSet& operator=(const VariantSet&) = delete;
  ~VariantSet() { budget_.refund(charged_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  // A fresh instance.
  [[nodiscard]] Term term(Heap& heap, std::size_t number) const;
  void mark_atoms(AtomTable& atoms) const { atoms.mark(cells_); }

  // The key's number, which is the old size() if it is new.
  std::size_t insert(VariantKey key);
  // Adds the key whether or not it is there. A set is filled by one of the two only.
  void append(VariantKey key);
  // Frees what only insert() needs.
  void seal() { buckets_ = std::vector<Bucket>(); }

 private:
  struct Bucket {
    std::uint32_t hash = 0;
    std::uint32_t number = 0;  // counts from 1; 0 is an empty bucket
  };

  [[nodiscard]] std::span<const Term> row(std::size_t number) const;
  void grow_buckets();

  Budget& budget_;
  std::size_t charged_ = 0;
  std::size_t size_ = 0;
  std::size_t opening_ = 0;  // how many cells at the front all keys share
  std::size_t width_ = 0;    // of every row, while `starts_` is empty
  std::vector<Term> cells_;  // the opening, and then a row with the rest of each key
  std::vector<std::size_t> starts_;
  std::vector<Bucket> buckets_;  // open addressing, at most three quarters full
};

}  // namespace hornet::detail
