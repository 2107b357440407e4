// relations.cpp: constraints that are given as data: a set, an array, a table, or a Prolog goal.

#include "builtins/fd/store.hpp"

namespace hornet::detail::fd {

// member(X, Set, Truth): Truth is 1 exactly if X is in the set, which is [] if it is empty.
bool member(Store& store, Propagator p) {
  const Domain own = store.domain(p[0]);
  const Domain set(store.heap, p[1]);
  if (p[1].is_atom() || !set.meets(own)) return store.retire(p) && store.fix(p[2], 0);
  if (set.contains(own)) return store.retire(p) && store.fix(p[2], 1);
  if (p[2].is_variable()) return true;
  store.retire(p);
  return store.intersect(p[0],
                         p[2] == Term::small(1) ? set.intervals() : complement(set.intervals()));
}

// element(Index, Items, Value): Value is the item at the Index, which counts from 1.
bool element(Store& store, Propagator p) {
  const std::span<Term> items = p.items(1);
  if (!store.narrow(p[0], {1, std::ssize(items)})) return false;
  if (p[0].is_small()) return store.retire(p) && store.equate(items[p[0].small_value() - 1], p[2]);
  const Domain wanted = store.domain(p[2]);
  const std::span<const Term> ends = store.domain(p[0]).term().args();
  Intervals indices;
  Intervals& values = store.scratch;
  values.clear();
  for (std::size_t end = 0; end < ends.size(); end += 2) {
    for (std::int64_t index = ends[end].small_value(); index <= ends[end + 1].small_value();
         ++index) {
      const Domain item = store.domain(items[index - 1]);
      if (!wanted.meets(item)) continue;
      item.append_to(values);
      if (indices.empty() || indices.back().high != index - 1) indices.push_back({index, index});
      indices.back().high = index;
    }
  }
  normalize(values);
  return store.intersect(p[0], indices) && store.intersect(p[2], values);
}

// table(Variables, Rows): the variables equal one of the rows, each a compound of integers. Rows
// that no longer fit are dropped.
bool table(Store& store, Propagator p) {
  const std::span<Term> variables = p.items(0);
  std::vector<Domain> domains;
  for (const Term x : variables) domains.push_back(store.domain(x));
  const auto fits = [&](Term row) {
    if (!row.is_structure() || row.arity() != domains.size()) return false;
    for (std::size_t column = 0; column < domains.size(); ++column) {
      const Term value = row.arg(column);
      if (!value.is_integer() || !domains[column].contains(store.number(value))) return false;
    }
    return true;
  };
  std::vector<Term> rows;
  std::size_t rows_before = 0;
  for (Term rest = p[1]; rest.is_list_cell(); rest = rest.tail(), ++rows_before) {
    if (fits(rest.head())) rows.push_back(rest.head());
  }
  if (rows.empty()) return false;
  if (rows.size() < rows_before) store.trail.assign(&p.cell(1), store.heap.list(rows));
  const auto is_open = [](Term x) { return x.deref().is_variable(); };
  if (std::ranges::count_if(variables, is_open) <= 1) store.retire(p);
  for (std::size_t column = 0; column < variables.size(); ++column) {
    if (!domains[column].term().is_structure()) continue;
    store.scratch.clear();
    for (const Term row : rows) {
      const Int value = store.number(row.arg(column));
      if (store.scratch.empty() || store.scratch.back().low != value)
        store.scratch.push_back({value, value});
    }
    normalize(store.scratch);
    if (!store.intersect(variables[column], store.scratch)) return false;
  }
  return true;
}

// goal(Goal, Done, Variables): calls the goal after each change, until Done is bound.
bool goal(Store& store, Propagator p) {
  if (!p[1].is_variable()) return store.retire(p);
  store.defer(p[0]);
  return true;
}

}  // namespace hornet::detail::fd
