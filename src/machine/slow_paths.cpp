#include "machine/slow_paths.hpp"

namespace hornet::detail {
namespace {

Term number(Heap& heap, Term term) {
  term = term.deref();
  return term.is_small() || term.is_small_real() ? term : evaluate(heap, term);
}

}  // namespace

Term apply_slowly(Heap& heap, BinaryFunction function, Term left, Term right) {
  left = number(heap, left);
  return function(heap, left, number(heap, right));
}

bool compare_slowly(Heap& heap, Term left, Term right, Word set) {
  left = number(heap, left);
  right = number(heap, right);
  const std::partial_ordering order = left.is_small_real() && right.is_small_real()
                                          ? left.small_real_value() <=> right.small_real_value()
                                          : compare_values(left, right);
  if (order == std::partial_ordering::unordered) return set == (orders::less | orders::greater);
  return (set & (order < 0 ? orders::less : order > 0 ? orders::greater : orders::equal)) != 0;
}

void call_arg(Machine& machine, Term index, Term term, Term result) {
  machine.unifier.occurs.hold(index.deref());
  machine.unifier.occurs.hold(term);
  machine.detour(machine.heap.compound(atom::arg, {index, term, result}));
}

}  // namespace hornet::detail
