// domain.hpp: sets of integers, as intervals that are in order, not empty, and do not touch.
#pragma once

#include <vector>

#include "builtins/fd/integer.hpp"

namespace hornet::detail::fd {

// A set under construction.
using Intervals = std::vector<Interval>;

// Sorts and merges intervals of any kind into a set.
void normalize(Intervals& set);
Intervals complement(const Intervals& set);

// Reads and writes the notation of in/2, such as 1..3 \/ 5 \/ 7..sup. The empty set is 1..0.
Intervals parse_range(Heap& heap, Term range);
Term range_term(Heap& heap, const Intervals& set);
// An integer, inf or sup.
Term bound_term(Heap& heap, Int bound);

// A set on the heap: one integer, or a compound that holds the ends of its intervals in order.
// It is never empty and never changes, so variables can share it.
class Domain {
 public:
  Domain(Heap& heap, Term term) : heap_(&heap), term_(term) {}
  static Term pack(Heap& heap, const Intervals& set);

  [[nodiscard]] Term term() const { return term_; }
  [[nodiscard]] std::span<const Term> ends() const {
    if (!term_.is_structure()) return only_;
    return {term_.address(Tag::structure) + 1, term_.arity()};
  }
  [[nodiscard]] std::size_t count() const { return ends().size() / 2; }  // of intervals
  Interval operator[](std::size_t index) const {
    return {{heap_, ends()[2 * index]}, {heap_, ends()[2 * index + 1]}};
  }
  [[nodiscard]] Interval bounds() const {
    return {{heap_, ends().front()}, {heap_, ends().back()}};
  }

  // The index of the first interval that reaches up to the value, or count().
  [[nodiscard]] std::size_t find(Int value) const;
  [[nodiscard]] bool meets(Interval interval) const {
    const std::size_t index = find(interval.low);
    return index < count() && (*this)[index].low <= interval.high;
  }
  [[nodiscard]] bool meets(Domain other) const;
  [[nodiscard]] bool contains(Int value) const { return meets(Interval{value, value}); }
  [[nodiscard]] bool contains(Domain other) const;
  // Counts no further than it must to reach `enough`.
  [[nodiscard]] Int size(Int enough = sup) const;

  void append_to(Intervals& set) const;
  [[nodiscard]] Intervals intervals() const;

 private:
  Heap* heap_;
  Term term_;
  std::array<Term, 2> only_{term_, term_};
};

}  // namespace hornet::detail::fd
