#include "builtins/term_sorter.hpp"

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>

#include "term/compare.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

struct Entry {
  std::uint64_t digest;  // while a digest is being made, the subterm that it will sum up
  Term item;

  [[nodiscard]] Term probe() const { return Term::from_bits(digest); }
};
using Range = std::span<Entry>;

// A digest holds the kind of term in its top three bits.
enum class Kind : std::uint64_t { variable, number, iso_integer, string, atom, compound };

std::uint64_t tagged(Kind kind, std::uint64_t value) {
  return static_cast<std::uint64_t>(kind) << 61 | value >> 3;
}

std::uint64_t leading_bytes(std::string_view text) {
  std::uint64_t bytes = 0;
  for (std::size_t at = 0; at < std::min<std::size_t>(text.size(), 8); ++at) {
    bytes |= std::uint64_t{static_cast<unsigned char>(text[at])} << (56 - 8 * at);
  }
  return bytes;
}

// The bits of the nearest float, arranged to rise with its value.
std::uint64_t magnitude(Term number) {
  constexpr std::uint64_t sign = std::uint64_t{1} << 63;
  const double value =
      number.is_float() ? number.float_value() : static_cast<double>(number.small_value());
  if (std::isnan(value)) return 0;
  if (value == 0) return sign;
  return value < 0 ? ~std::bit_cast<std::uint64_t>(value)
                   : std::bit_cast<std::uint64_t>(value) | sign;
}

void insertion_sort(Range range) {
  for (std::size_t next = 1; next < range.size(); ++next) {
    const Entry entry = range[next];
    std::size_t place = next;
    for (; place > 0 && range[place - 1].digest > entry.digest; --place) {
      range[place] = range[place - 1];
    }
    range[place] = entry;
  }
}

// Least significant digit first, passing over the bits in which all digests agree.
void radix_sort(Range range, Entry* spare) {
  constexpr std::size_t widest_digit = 11;
  const std::size_t width = std::min<std::size_t>(std::bit_width(range.size()), widest_digit);
  const std::uint64_t mask = (std::uint64_t{1} << width) - 1;
  std::uint64_t varying = 0;
  for (const Entry& entry : range) varying |= entry.digest ^ range[0].digest;
  Range from = range;
  Range to(spare, range.size());
  std::array<std::uint32_t, 1 << widest_digit> places;
  while (varying != 0) {
    const int shift = std::countr_zero(varying);
    varying &= ~(mask << shift);
    std::fill_n(places.begin(), mask + 1, 0);
    for (const Entry& entry : from) ++places[entry.digest >> shift & mask];
    std::exclusive_scan(places.begin(), places.begin() + mask + 1, places.begin(), 0U);
    for (const Entry& entry : from) to[places[entry.digest >> shift & mask]++] = entry;
    std::swap(from, to);
  }
  if (from.data() != range.data()) std::ranges::copy(from, range.begin());
}

class Sorter {
 public:
  Sorter(Heap& heap, SortOrder order, Entry* spare) : heap_(heap), order_(order), spare_(spare) {}

  void sort(Range range, int rounds_left) const {
    constexpr std::size_t few = 40;
    if (!find_difference(range)) return;
    if (rounds_left == 0 || !make_digests(range)) return sort_by_comparing(range);
    if (range.size() <= few) {
      insertion_sort(range);
    } else if (!std::ranges::is_sorted(range, {}, &Entry::digest)) {
      radix_sort(range, spare_);
    }
    for (std::size_t start = 0, end = 1; start < range.size(); start = end++) {
      while (end < range.size() && range[end].digest == range[start].digest) ++end;
      const Range ties = range.subspan(start, end - start);
      if (ties.size() > 1) sort(ties, ties.size() == range.size() ? 0 : rounds_left - 1);
    }
  }

  // Of neighbours in a sorted range. Equal keys are never parted, so they end with equal digests.
  [[nodiscard]] bool same_key(const Entry& left, const Entry& right) const {
    return left.digest == right.digest &&
           (key(left) == key(right) || identical(heap_, key(left), key(right)));
  }

 private:
  [[nodiscard]] Term key(const Entry& entry) const {
    Term key = entry.item;
    for (const std::size_t position : order_.key_path) key = key.arg(position);
    return key;
  }

  // Probes each key at the first place where they are not all the same cell, or some way towards
  // it. Returns false if there is no such place.
  [[nodiscard]] bool find_difference(Range range) const {
    constexpr int deepest = 32;
    for (Entry& entry : range) entry.digest = key(entry).bits();
    for (int depth = 0; depth < deepest; ++depth) {
      const Term first = range[0].probe();
      const auto all = [&](auto test) { return std::ranges::all_of(range, test, &Entry::probe); };
      if (all([&](Term other) { return other == first; })) return depth > 0;
      if (!all([&](Term other) { return same_functor(first, other); })) break;
      std::size_t at = 0;
      const auto agrees = [&](Term other) { return other.arg(at) == first.arg(at); };
      while (at + 1 < first.arity() && all(agrees)) ++at;
      for (Entry& entry : range) entry.digest = entry.probe().arg(at).bits();
    }
    return true;
  }

  // Returns false where digests cannot serve, which is among big integers.
  [[nodiscard]] bool make_digests(Range range) const {
    const std::uint64_t flip = order_.direction == Direction::descending ? ~std::uint64_t{0} : 0;
    if (std::ranges::all_of(range, &Term::is_small, &Entry::probe)) {
      for (Entry& entry : range)
        entry.digest = (entry.probe().small_value() - Term::min_small) ^ flip;
      return true;
    }
    if (std::ranges::any_of(range, &Term::is_big, &Entry::probe)) return false;
    const std::size_t shared = shared_text(range);
    for (Entry& entry : range) entry.digest = digest(entry.probe(), shared) ^ flip;
    return true;
  }

  [[nodiscard]] std::string_view text(Term term) const {
    return term.is_atom() ? heap_.text(term.atom()) : term.bytes();
  }

  // How many bytes all the probes begin with, if they are all texts.
  [[nodiscard]] std::size_t shared_text(Range range) const {
    std::string_view shared;
    for (const Entry& entry : range) {
      if (!entry.probe().is_atom() && !entry.probe().is_string()) return 0;
      if (&entry == range.data()) shared = text(entry.probe());
      shared = {shared.begin(), std::ranges::mismatch(shared, text(entry.probe())).in1};
      if (shared.empty()) break;
    }
    return shared.size();
  }

  [[nodiscard]] std::uint64_t digest(Term term, std::size_t shared) const {
    constexpr std::uint64_t large_arity = 255;
    if (term.is_variable()) return tagged(Kind::variable, term.bits());
    if (term.is_number()) {
      return tagged(heap_.iso && term.is_integer() ? Kind::iso_integer : Kind::number,
                    magnitude(term));
    }
    if (term.is_atomic()) {
      return tagged(term.is_atom() ? Kind::atom : Kind::string,
                    leading_bytes(text(term).substr(shared)));
    }
    if (term.arity() >= large_arity) return tagged(Kind::compound, large_arity << 56);
    return tagged(Kind::compound, term.arity() << 56 | leading_bytes(text(term.name())) >> 8);
  }

  void sort_by_comparing(Range range) const {
    const auto before = [&](const Entry& left, const Entry& right) {
      const int sign = compare(heap_, key(left), key(right));
      return order_.direction == Direction::ascending ? sign < 0 : sign > 0;
    };
    for (Entry& entry : range) entry.digest = 0;
    if (!std::is_sorted(range.begin(), range.end(), before)) {
      std::stable_sort(range.begin(), range.end(), before);
    }
  }

  Heap& heap_;
  SortOrder order_;
  Entry* spare_;
};

}  // namespace

Term sorted_list(Heap& heap, Term list, std::size_t length, SortOrder order) {
  constexpr int rounds = 12;
  if (length == 0) return atom::nil;
  // The free heap is the radix sort's spare room, until the new list is written there.
  static_assert(sizeof(Entry) == 2 * sizeof(Term));
  heap.require(2 * length);
  heap.budget.require(length * sizeof(Entry));
  const auto entries = std::make_unique_for_overwrite<Entry[]>(length);
  const Range range(entries.get(), length);
  for (Entry& entry : range) {
    entry.item = list.head();
    list = list.tail();
  }
  const Sorter sorter(heap, order, reinterpret_cast<Entry*>(heap.top));
  sorter.sort(range, rounds);

  const Term result = Term::pointer(Tag::list, heap.top);
  for (const Entry& entry : range) {
    if (order.duplicates == Duplicates::remove && &entry != range.data() &&
        sorter.same_key((&entry)[-1], entry))
      continue;
    heap.cons(entry.item, Term::pointer(Tag::list, heap.top + 2));
  }
  heap.top[-1] = atom::nil;
  return result;
}

}  // namespace hornet::detail
