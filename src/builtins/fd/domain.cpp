#include "builtins/fd/domain.hpp"

#include "term/inspect.hpp"

namespace hornet::detail::fd {

void normalize(Intervals& set) {
  std::erase_if(set, [](Interval interval) { return interval.is_empty(); });
  std::ranges::sort(set, [](Interval a, Interval b) { return a.low < b.low; });
  std::size_t kept = 0;
  for (const Interval next : set) {
    if (kept > 0 && next.low <= set[kept - 1].high + 1) {
      set[kept - 1].high = std::max(set[kept - 1].high, next.high);
    } else {
      set[kept++] = next;
    }
  }
  set.resize(kept);
}

Intervals complement(const Intervals& set) {
  Intervals gaps;
  Int from = inf;
  for (const Interval interval : set) {
    if (interval.low != inf) gaps.push_back({from, interval.low - 1});
    from = interval.high + 1;
  }
  if (from != sup) gaps.push_back({from, sup});
  return gaps;
}

Intervals parse_range(Heap& heap, Term range) {
  if (is_cyclic(heap, range)) throw domain_error("clpfd_domain", range);
  const auto end = [&](Term bound, Int open) {
    if (bound.is_integer()) return Int(&heap, bound);
    if (bound.is_variable()) throw instantiation_error();
    if (bound != bound_term(heap, open)) throw domain_error("clpfd_domain", range);
    return open;
  };
  Intervals set;
  NodeMarks::Scope seen(heap.marks);
  for (std::vector<Term> pending{range}; !pending.empty();) {
    const Term part = pending.back();
    pending.pop_back();
    if (part.is(atom::bit_or, 2)) {
      if (seen.get(part) == 0) pending.insert(pending.end(), {part.arg(1), part.arg(0)});
      seen.set(part, 1);
    } else if (part.is_structure() && part.arity() == 2 && heap.text(part.name()) == "..") {
      set.push_back({end(part.arg(0), inf), end(part.arg(1), sup)});
    } else {
      set.push_back({end(part, inf), end(part, sup)});
    }
  }
  normalize(set);
  return set;
}

Term bound_term(Heap& heap, Int bound) {
  return bound.is_finite() ? bound.term() : heap.atom(bound < 0 ? "inf" : "sup");
}

Term range_term(Heap& heap, const Intervals& set) {
  const auto written = [&](Interval part) {
    if (part.low == part.high && set.size() > 1) return part.low.term();
    return heap.compound("..", {bound_term(heap, part.low), bound_term(heap, part.high)});
  };
  Term range = written(set.empty() ? Interval{1, 0} : set.front());
  for (std::size_t index = 1; index < set.size(); ++index) {
    range = heap.compound(atom::bit_or, {range, written(set[index])});
  }
  return range;
}

Term Domain::pack(Heap& heap, const Intervals& set) {
  const Term packed = heap.compound(Functor(atom::bit_or, 2 * set.size()));
  Term* end = packed.args().data();
  for (const Interval interval : set) {
    *end++ = interval.low.term();
    *end++ = interval.high.term();
  }
  return packed;
}

std::size_t Domain::find(Int value) const {
  const std::span<const Term> all = ends();
  const auto below = [&](Term end) { return Int(heap_, end) < value; };
  return (std::ranges::partition_point(all, below) - all.begin()) / 2;
}

bool Domain::meets(Domain other) const {
  for (std::size_t index = 0; index < other.count(); ++index) {
    if (meets(other[index])) return true;
  }
  return false;
}

bool Domain::contains(Domain other) const {
  for (std::size_t index = 0; index < other.count(); ++index) {
    const std::size_t around = find(other[index].low);
    if (around == count() || !(*this)[around].contains(other[index])) return false;
  }
  return true;
}

Int Domain::size(Int enough) const {
  Int total = 0;
  for (std::size_t index = 0; index < count(); ++index) {
    const Interval interval = (*this)[index];
    total = total + (interval.high - interval.low) + 1;
    if (total >= enough) break;
  }
  return total;
}

void Domain::append_to(Intervals& set) const {
  for (std::size_t index = 0; index < count(); ++index) set.push_back((*this)[index]);
}

Intervals Domain::intervals() const {
  Intervals set;
  append_to(set);
  return set;
}

}  // namespace hornet::detail::fd
