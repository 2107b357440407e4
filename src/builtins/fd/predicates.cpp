// predicates.cpp: what library(clpfd) sees of the solver.

#include "builtins/fd/store.hpp"
#include "builtins/registry.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

using fd::Int;
using fd::Interval;
using fd::Store;

template <class Change>
bool solve(Args args, Change change) {
  auto& store = args.service<Store>();
  return store.solve([&] { return change(store); });
}

// An integer, or the infinity that any atom stands for.
Int to_bound(Args args, Term term, Int infinity) {
  if (term.is_atom()) return infinity;
  if (!term.is_integer()) throw expected("integer", term);
  return {&args.heap(), term};
}

Interval to_interval(Args args, Term low, Term high) {
  return {to_bound(args, low, fd::inf), to_bound(args, high, fd::sup)};
}

// '$fd_post'(+Propagator, +Shown)
bool post(Args args) {
  return solve(args, [&](Store& store) { return store.post(args[0], args[1]); });
}

// '$fd_unified'(+Attribute, ?Other)
bool unified(Args args) {
  return solve(args, [&](Store& store) { return store.unified(args[0], args[1]); });
}

// '$fd_in'(+Variables, +Range)
bool in(Args args) {
  const std::vector<Term> variables = args.list(0);
  const fd::Intervals set = fd::parse_range(args.heap(), args[1]);
  return solve(args, [&](Store& store) {
    for (const Term x : variables) store.adopt(x);
    return std::ranges::all_of(variables, [&](Term x) { return store.intersect(x, set); });
  });
}

// '$fd_narrow'(?X, +Low, +High)
bool narrow(Args args) {
  const Interval allowed = to_interval(args, args[1], args[2]);
  return solve(args, [&](Store& store) { return store.narrow(args[0], allowed); });
}

// '$fd_exclude'(?X, +Value)
bool exclude(Args args) {
  const Int value = to_bound(args, args[1], fd::sup);
  return solve(args, [&](Store& store) { return store.exclude(args[0], value); });
}

// '$fd_exclude_all'(+Gaps): each is gap(X, Low, High). Propagation starts after the last.
bool exclude_all(Args args) {
  return solve(args, [&](Store& store) {
    return std::ranges::all_of(args.list(0), [&](Term gap) {
      if (!gap.is_structure() || gap.arity() != 3) throw expected("gap", gap);
      return store.exclude(gap.arg(0), to_interval(args, gap.arg(1), gap.arg(2)));
    });
  });
}

// '$fd_bounds'(?X, -Low, -High)
bool bounds(Args args) {
  const Interval both = args.service<Store>().bounds(args[0]);
  return args.unify(1, fd::bound_term(args.heap(), both.low)) &&
         args.unify(2, fd::bound_term(args.heap(), both.high));
}

// '$fd_size'(?X, -Size)
bool size(Args args) {
  return args.unify(1, fd::bound_term(args.heap(), args.service<Store>().domain(args[0]).size()));
}

// '$fd_range'(?X, -Range)
bool range(Args args) {
  const fd::Intervals set = args.service<Store>().domain(args[0]).intervals();
  return args.unify(1, fd::range_term(args.heap(), set));
}

// '$fd_complement'(+Range, -Others)
bool complement(Args args) {
  const fd::Intervals others = fd::complement(fd::parse_range(args.heap(), args[0]));
  return args.unify(1, fd::range_term(args.heap(), others));
}

// '$fd_propagators'(?X, -Propagators)
bool propagators(Args args) {
  return args.unify(1, args.heap().list(args.service<Store>().propagators(args[0])));
}

// '$fd_select'(+Strategy, +Variables, -Chosen): the leftmost unknown that is best by the strategy:
// ff, ffc, min or max.
bool select(Args args) {
  auto& store = args.service<Store>();
  const std::string_view strategy = args.heap().text(args.atom(0));
  const bool by_size = strategy.starts_with("ff");
  const bool by_degree = strategy == "ffc";
  const bool by_low = strategy == "min";
  if (skip_list(args[1]).tail != atom::nil) throw expected("list", args[1]);
  Term chosen = atom::nil;
  Int best = fd::sup;
  std::size_t best_degree = 0;
  for (Term rest = args[1]; rest.is_list_cell(); rest = rest.tail()) {
    const Term x = rest.head();
    if (!x.is_variable()) continue;
    const Interval ends = store.bounds(x);
    const Int rank = by_size ? store.domain(x).size(best + 1) : (by_low ? ends.low : -ends.high);
    if (rank > best) continue;
    const std::size_t degree = by_degree ? store.propagators(x).size() : 0;
    if (rank < best || degree > best_degree || chosen == atom::nil) {
      chosen = x;
      best = rank;
      best_degree = degree;
    }
    if (by_size && !by_degree && best == 2) break;
  }
  return chosen != atom::nil && args.unify(2, chosen);
}

}  // namespace

void define_fd_builtins(Machine& machine) {
  define_builtins(machine, {{"$fd_post", 2, post},
                            {"$fd_unified", 2, unified},
                            {"$fd_in", 2, in},
                            {"$fd_narrow", 3, narrow},
                            {"$fd_exclude", 2, exclude},
                            {"$fd_exclude_all", 1, exclude_all},
                            {"$fd_bounds", 3, bounds},
                            {"$fd_size", 2, size},
                            {"$fd_range", 2, range},
                            {"$fd_complement", 2, complement},
                            {"$fd_propagators", 2, propagators},
                            {"$fd_select", 3, select}});
}

}  // namespace hornet::detail
