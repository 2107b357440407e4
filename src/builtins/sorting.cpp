// sorting.cpp: the sorting predicates, ISO 8.4.3 and 8.4.4. term_sorter.hpp does the work.
#include "builtins/registry.hpp"
#include "builtins/term_sorter.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// The list at the position is sorted into the next one. `check` sees each item first.
template <class Check>
bool sort_argument(Args args, std::size_t position, SortOrder order, Check check) {
  const Term list = args[position];
  const ListEnd end = skip_list(list);
  if (end.tail.is_variable()) throw instantiation_error();
  if (end.tail != atom::nil) throw type_error("list", list);
  if (args.heap().iso) args.expect_partial_list(position + 1);
  for (Term rest = list; rest.is_list_cell(); rest = rest.tail()) check(rest.head());
  return args.unify(position + 1, sorted_list(args.heap(), list, end.length, order));
}

void accept_any(Term /*item*/) {}

void expect_pair(Term item) {
  if (!item.is(atom::minus, 2)) throw expected("pair", item);
}

// sort(+List, -Sorted): Sorted has the items of List in the standard order, without duplicates.
bool sort(Args args) {
  return sort_argument(args, 0, {{}, Direction::ascending, Duplicates::remove}, accept_any);
}

// msort(+List, -Sorted): Sorted has the items of List in the standard order, duplicates included.
bool msort(Args args) { return sort_argument(args, 0, {}, accept_any); }

// keysort(+Pairs, -Sorted): sorts a list of Key-Value by key. Equal keys keep their order.
bool keysort(Args args) {
  static constexpr std::size_t first_argument = 0;
  if (args.heap().iso) {
    args.expect_partial_list(1);
    for (Term rest = args[1]; rest.is_list_cell(); rest = rest.tail()) {
      if (!rest.head().is_variable()) expect_pair(rest.head());
    }
  }
  return sort_argument(args, 0, {{&first_argument, 1}}, expect_pair);
}

std::vector<std::size_t> key_path(Term key) {
  std::vector<std::size_t> path;
  if (key == Term::small(0)) return path;
  for (const Term step : key.is_list_cell() ? list_items(key) : std::vector{key}) {
    const std::int64_t position = to_integer(step);
    if (position < 1) throw domain_error("not_less_than_one", step);
    path.push_back(position - 1);
  }
  return path;
}

// sort(+Key, +Order, +List, -Sorted): a stable sort on argument number Key, or on the whole item if
// Key is 0. The orders @< and @> remove items with equal keys, and @=< and @>= keep them.
bool sort_on_key(Args args) {
  const std::vector<std::size_t> path = key_path(args[0]);
  std::string_view name = args.heap().text(args.atom(1));
  if (name.starts_with('@')) name.remove_prefix(1);
  if (name != "<" && name != "=<" && name != ">" && name != ">=")
    throw domain_error("order", args[1]);
  const SortOrder order{path, name.starts_with('>') ? Direction::descending : Direction::ascending,
                        name.size() == 1 ? Duplicates::remove : Duplicates::keep};
  return sort_argument(args, 2, order, [&](Term part) {
    for (const std::size_t position : path) {
      if (!part.is_compound()) throw expected("compound", part);
      if (position >= part.arity()) {
        const Term number = args.heap().integer(static_cast<std::int64_t>(position) + 1);
        throw formal_error("existence_error", {args.heap().atom("argument"), number, part});
      }
      part = part.arg(position);
    }
  });
}

}  // namespace

void define_sorting_builtins(Machine& machine) {
  define_builtins(
      machine,
      {{"sort", 2, sort}, {"msort", 2, msort}, {"keysort", 2, keysort}, {"sort", 4, sort_on_key}});
}

}  // namespace hornet::detail
