#include "term/compare.hpp"

#include <cmath>

#include "term/big_integer.hpp"
#include "term/copy.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

template <class T>
int order(T left, T right) {
  return static_cast<int>(left > right) - static_cast<int>(left < right);
}

enum class Rank { variable, number, string, atom, compound };

Rank rank(Term term) {
  if (term.is_atom()) return Rank::atom;
  if (term.is_compound()) return Rank::compound;
  if (term.is_variable()) return Rank::variable;
  return term.is_string() ? Rank::string : Rank::number;
}

int order_numbers(const Heap& heap, Term left, Term right) {
  const int by_type = order(left.is_integer(), right.is_integer());
  if (heap.iso && by_type != 0) return by_type;
  if (const int by_value = compare_numbers(left, right); by_value != 0) return by_value;
  if (by_type != 0 || left.is_integer()) return by_type;
  return order(std::signbit(right.float_value()), std::signbit(left.float_value()));
}

// Looks at no arguments. UTF-8 sorts by bytes as it does by characters.
int order_nodes(const Heap& heap, Term left, Term right) {
  if (left.is_small() && right.is_small()) return order(left.small_value(), right.small_value());
  if (rank(left) != rank(right)) return order(rank(left), rank(right));
  switch (rank(left)) {
    case Rank::variable: return order(left.bits(), right.bits());
    case Rank::number: return order_numbers(heap, left, right);
    case Rank::string: return left.bytes().compare(right.bytes());
    default:
      if (left.arity() != right.arity()) return order(left.arity(), right.arity());
      return heap.text(left.name()).compare(heap.text(right.name()));
  }
}

}  // namespace

int compare_numbers(Term left, Term right) {
  if (left.is_small() && right.is_small()) return order(left.small_value(), right.small_value());
  const auto is_nan = [](Term number) {
    return number.is_float() && std::isnan(number.float_value());
  };
  if (is_nan(left) || is_nan(right)) return order(is_nan(right), is_nan(left));
  if (left.is_float() && right.is_float()) return order(left.float_value(), right.float_value());
  if (left.is_float()) return order(0, mpz_cmp_d(IntegerView(right).get(), left.float_value()));
  if (right.is_float()) return order(mpz_cmp_d(IntegerView(left).get(), right.float_value()), 0);
  return order(mpz_cmp(IntegerView(left).get(), IntegerView(right).get()), 0);
}

int compare(Heap& heap, Term left, Term right) {
  left = left.deref();
  right = right.deref();
  if (left == right) return 0;
  if (!same_functor(left, right)) return order_nodes(heap, left, right);
  int result = 0;
  walk_pairs(heap, left, right, [&](Term one, Term other) {
    result = order_nodes(heap, one, other);
    return result == 0;
  });
  return result;
}

bool identical(Heap& heap, Term left, Term right) {
  return walk_pairs(heap, left, right, equal_boxes);
}

bool variant(Heap& heap, Term left, Term right) {
  // The copies share nothing, so each pair of variables can be bound to a mark of its own.
  const HeapMark scratch(heap);
  std::vector<std::pair<Term, Term>> pending{
      {copy_term(heap, left, Attributes::keep), copy_term(heap, right, Attributes::keep)}};
  std::uint64_t pairs = 0;
  const auto pair_up = [&](Term one, Term other) {
    if (!one.is_variable() || !other.is_variable()) return equal_boxes(one, other);
    if (one.is_attributed() != other.is_attributed()) return false;
    if (one.is_attributed()) pending.emplace_back(one.attributes(), other.attributes());
    *one.cell() = *other.cell() = Term::header(HeaderKind::marker, ++pairs);
    return true;
  };
  while (!pending.empty()) {
    const auto [one, other] = pending.back();
    pending.pop_back();
    if (!walk_pairs(heap, one, other, pair_up)) return false;
  }
  return true;
}

}  // namespace hornet::detail
