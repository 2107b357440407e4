#include "database/index.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "term/walk.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t indexed_arguments = 8;
constexpr std::size_t columns_per_argument = 4;
constexpr std::size_t deep_shift = indexed_arguments * columns_per_argument;
constexpr Columns whole_arguments = 0x11111111;
constexpr Columns shallow_columns = 0xFFFFFFFF;
constexpr int most_hashed_nodes = 1024;  // also ends the walk of a cyclic term

Key mix(Key hash, Key key) { return scramble(std::rotl(hash, 23) ^ key) | 1; }

// Of the first nodes in prefix order, which terms that unify have in common. None if one of them is
// a variable.
template <class Value>
Key deep_key(Term term, Value value) {
  WorkStack<std::span<const Term>> unread;
  Key hash = 0;
  for (int nodes = 0; nodes < most_hashed_nodes; ++nodes) {
    const Key key = key_of(term);
    if (key == no_key) return no_key;
    hash = mix(hash, key);
    if (term.is_compound()) unread.push(term.args());
    if (unread.empty()) break;
    const std::span<const Term> cells = unread.pop();
    if (cells.size() > 1) unread.push(cells.subspan(1));
    term = value(cells.front());
  }
  return hash;
}

// One key for all the columns, or none if any has a variable. `value` makes a cell readable. A term
// too small to have a column stands for it by its own key, as does anything it unifies with.
template <class Value>
Key combined_key(std::span<const Term> arguments, Columns columns, Value value) {
  Key combined = 0;
  for (; columns != 0; columns &= columns - 1) {
    const std::size_t column = std::countr_zero(columns);
    const std::size_t part = column % columns_per_argument;
    Term term = value(arguments[column % deep_shift / columns_per_argument]);
    if (part != 0 && term.is_compound() && part <= term.arity())
      term = value(term.args()[part - 1]);
    const Key key = column < deep_shift ? key_of(term) : deep_key(term, value);
    if (key == no_key) return no_key;
    combined = mix(combined, key);
  }
  return combined;
}

Key call_key(std::span<const Term> arguments, Columns columns) {
  return combined_key(arguments, columns, [](Term cell) { return cell.deref(); });
}

Key clause_key(const Clause& clause, Columns columns) {
  return combined_key(clause.head().args(), columns,
                      [&](Term cell) { return clause.located(cell); });
}

// How many clauses a call would have to look at, on average. Distinct keys are estimated from the
// bits that they leave unset in a bitmap.
double expected_candidates(std::span<Clause* const> clauses, Columns columns) {
  std::vector<bool> hit(std::bit_ceil(4 * clauses.size()));
  const int shift = 64 - std::countr_zero(hit.size());
  double open = 0;
  double hits = 0;
  for (const Clause* clause : clauses) {
    const Key key = clause_key(*clause, columns);
    if (key == no_key) {
      ++open;
    } else if (!hit[key >> shift]) {
      hit[key >> shift] = true;
      ++hits;
    }
  }
  const auto bits = static_cast<double>(hit.size());
  const double distinct = std::max(1.0, -bits * std::log(1 - hits / bits));
  return open + (static_cast<double>(clauses.size()) - open) / distinct;
}

}  // namespace

Columns bound_columns(std::span<const Term> arguments) {
  Columns bound = 0;
  for (std::size_t at = 0; at < std::min(arguments.size(), indexed_arguments); ++at) {
    const Term argument = arguments[at].deref();
    if (argument.is_variable()) continue;
    const std::size_t parts = argument.is_compound() ? argument.arity() : 0;
    Columns here = 1;
    for (std::size_t part = 0; part < std::min(parts, columns_per_argument - 1); ++part) {
      if (!argument.arg(part).is_variable()) here |= 2U << part;
    }
    bound |= here << at * columns_per_argument;
  }
  return bound;
}

Columns keyed_columns(std::span<const Term> arguments, Columns deep) {
  Columns keyed = 0;
  for (; deep != 0; deep &= deep - 1) {
    if (call_key(arguments, deep & -deep) != no_key) keyed |= deep & -deep;
  }
  return keyed;
}

// Greedy: takes each column, whole arguments first and deep ones last, that cuts the candidates by
// a good part.
Layout choose_layout(std::span<Clause* const> clauses, Columns bound) {
  constexpr double few_enough = 2.5;
  constexpr double worthwhile = 0.7;
  Columns chosen = 0;
  auto candidates = static_cast<double>(clauses.size());
  for (Columns left : {bound & whole_arguments, bound & shallow_columns & ~whole_arguments,
                       bound & ~shallow_columns}) {
    for (; left != 0 && candidates > few_enough; left &= left - 1) {
      const Columns wider = chosen | (left & -left);
      const double fewer = expected_candidates(clauses, wider);
      if (fewer > worthwhile * candidates) continue;
      chosen = wider;
      candidates = fewer;
    }
  }
  Layout layout{chosen, static_cast<std::size_t>(static_cast<double>(clauses.size()) / candidates),
                0};
  if (bound > shallow_columns || candidates <= few_enough) return layout;

  for (Columns left = bound; left != 0; left &= left - 1) {
    const Columns argument = 0xFULL << (std::countr_zero(left) & -columns_per_argument);
    const Columns deep = (left & -left) << deep_shift;
    const bool is_compound = (bound & argument & ~whole_arguments) != 0;
    if (is_compound && expected_candidates(clauses, chosen | deep) <= worthwhile * candidates)
      layout.deeper |= deep;
  }
  return layout;
}

// Going in front of `first`, though after erased clauses, is right: no cursor sees both.
void Chain::insert(Link& link, bool at_front) {
  link.next = at_front ? first : nullptr;
  Link*& before = link.next != nullptr ? link.next->previous : last;
  link.previous = std::exchange(before, &link);
  if (link.previous != nullptr) link.previous->next = &link;
  if (at_front || first == nullptr) first = &link;
}

void Chain::remove(Link& link) {
  if (first == &link) first = link.next;
  if (link.previous != nullptr) link.previous->next = link.next;
  (link.next != nullptr ? link.next->previous : last) = link.previous;
}

// Room for the keys, but not for twice as many, as after growth.
Index::Index(Layout layout) : columns_(layout.columns) { rehash(layout.keys * 3 / 4); }

Index::Bucket& Index::bucket(Key key) {
  const std::size_t mask = buckets_.size() - 1;
  std::size_t at = key >> (64 - std::countr_zero(buckets_.size()));
  while (buckets_[at].key != key && buckets_[at].key != no_key) at = (at + 1) & mask;
  return buckets_[at];
}

void Index::rehash(std::size_t keys) {
  const std::vector<Bucket> old =
      std::exchange(buckets_, std::vector<Bucket>(std::bit_ceil(2 * keys + 8)));
  used_ = 0;
  for (const Bucket& entry : old) {
    if (entry.chain.last == nullptr) continue;
    bucket(entry.key) = entry;
    ++used_;
  }
}

Chain& Index::chain_of(const Clause& clause) {
  const Key key = clause_key(clause, columns_);
  if (key == no_key) return open_;
  Bucket& entry = bucket(key);
  if (std::exchange(entry.key, key) == no_key) ++used_;
  return entry.chain;
}

Link& Index::add(Clause& clause, bool at_front) {
  if (4 * used_ >= 3 * buckets_.size()) {
    rehash(std::ranges::count_if(buckets_,
                                 [](const Bucket& entry) { return entry.chain.last != nullptr; }));
  }
  Link& link = free_links_ != nullptr ? *std::exchange(free_links_, free_links_->next)
                                      : links_.emplace_back();
  link = {.clause = &clause};
  chain_of(clause).insert(link, at_front);
  return link;
}

void Index::remove(Link& link) {
  chain_of(*link.clause).remove(link);
  link.next = std::exchange(free_links_, &link);
}

Link* Index::keyed(std::span<const Term> arguments) {
  return bucket(call_key(arguments, columns_)).chain.first_live();
}

}  // namespace hornet::detail
