// counting.cpp: constraints on how many variables take each value.

#include "builtins/fd/store.hpp"

namespace hornet::detail::fd {
namespace {

// Gives the matching a variable, with a choice for each of the sorted values in its domain.
void add_variable(Matching& matching, Domain domain, std::span<const Int> values) {
  matching.add_variable();
  auto value = values.begin();
  for (std::size_t index = 0; index < domain.count(); ++index) {
    const Interval interval = domain[index];
    value = std::lower_bound(value, values.end(), interval.low);
    for (; value != values.end() && *value <= interval.high; ++value) {
      matching.add_choice(value - values.begin());
    }
  }
}

bool remove_impossible(Store& store, std::span<const Term> variables, std::span<const Int> values) {
  for (std::size_t index = 0; index < variables.size(); ++index) {
    for (const std::size_t choice : store.matching.choices(index)) {
      if (store.matching.can_take(index, choice)) continue;
      if (!store.exclude(variables[index], values[choice])) return false;
    }
  }
  return true;
}

// A count of variables, forced into the range that such counts have.
std::size_t clamped(Int count, std::span<const Term> variables) {
  return std::clamp<Int>(count, 0, std::ssize(variables) + 1).term().small_value();
}

}  // namespace

// all_different(Variables, Done): the first Done variables are known, and their values are gone
// from the rest. Swapping among the rest needs no trail, because their order means nothing.
bool all_different(Store& store, Propagator p) {
  const std::span<Term> variables = p.items(0);
  std::size_t done = clamped(store.number(p[1]), variables);
  for (std::size_t index = done; index < variables.size(); ++index) {
    if (variables[index].deref().is_variable()) continue;
    const Int value = store.bounds(variables[index]).low;
    std::swap(variables[index], variables[done++]);
    for (const Term other : variables.subspan(done)) {
      if (!store.exclude(other, value)) return false;
    }
  }
  if (done + 1 >= variables.size()) return store.retire(p);
  const Term count = Term::small(static_cast<std::int64_t>(done));
  if (count != p[1]) store.trail.assign(&p.cell(1), count);
  return true;
}

// all_distinct(Variables): removes every value that no solution has. It leaves the known variables
// to all_different, which must be posted too. A variable with as many values as there are unknowns
// can always find one, so it stays out of the matching, and large domains cost nothing.
bool all_distinct(Store& store, Propagator p) {
  std::vector<Term> unknowns;
  unknowns.reserve(p.items(0).size());
  for (const Term x : p.items(0)) {
    if (x.deref().is_variable()) unknowns.push_back(x.deref());
  }
  const Int count = std::ssize(unknowns);
  if (count <= 2) return store.retire(p);
  const auto is_tight = [&](Term x) { return store.domain(x).size(count) < count; };
  const std::span<Term> roomy(std::partition(unknowns.begin(), unknowns.end(), is_tight),
                              unknowns.end());
  const std::span<Term> tight(unknowns.begin(), unknowns.size() - roomy.size());
  if (tight.size() < 2) return true;

  store.scratch.clear();
  for (const Term x : tight) store.domain(x).append_to(store.scratch);
  normalize(store.scratch);
  store.matching.clear();
  std::vector<Int> values;
  values.reserve(2 * unknowns.size());
  for (const Interval interval : store.scratch) {
    for (Int value = interval.low; value <= interval.high; value = value + 1) {
      values.push_back(value);
      store.matching.add_value(0, 1);
    }
  }
  for (const Term x : tight) add_variable(store.matching, store.domain(x), values);
  if (!store.matching.solve() || !remove_impossible(store, tight, values)) return false;
  for (std::size_t index = 0; index < values.size(); ++index) {
    const auto give_up = [&](Term x) { return store.exclude(x, values[index]); };
    if (!store.matching.can_spare(index) && !std::ranges::all_of(roomy, give_up)) return false;
  }
  return true;
}

// cardinality(Variables, Keys, Counts): so many variables equal each key. The keys are sorted, and
// the variables have no other values.
bool cardinality(Store& store, Propagator p) {
  const std::span<Term> variables = p.items(0);
  const std::span<Term> counts = p.items(2);
  if (counts.size() != p.items(1).size()) throw domain_error("same_length", p[2]);
  std::vector<Int> keys;
  store.matching.clear();
  for (std::size_t index = 0; index < counts.size(); ++index) {
    keys.push_back(store.number(p.items(1)[index]));
    const Interval count = store.bounds(counts[index]);
    store.matching.add_value(clamped(count.low, variables), clamped(count.high, variables));
  }
  std::vector<Interval> takers(keys.size());  // those that are sure, and those that are possible
  bool is_settled = true;
  for (std::size_t index = 0; index < variables.size(); ++index) {
    add_variable(store.matching, store.domain(variables[index]), keys);
    const bool is_known = !variables[index].deref().is_variable();
    is_settled = is_settled && is_known;
    for (const std::size_t key : store.matching.choices(index)) {
      takers[key] = {takers[key].low + (is_known ? 1 : 0), takers[key].high + 1};
    }
  }
  if (is_settled) store.retire(p);
  for (std::size_t key = 0; key < keys.size(); ++key) {
    if (!store.narrow(counts[key], takers[key])) return false;
  }
  return store.matching.solve() && remove_impossible(store, variables, keys);
}

}  // namespace hornet::detail::fd
