// bags.cpp: where findall/3 keeps its answers, out of the reach of backtracking.
//
// Calls of findall/3 nest, so the newest bag is always the one being filled.
#include "builtins/registry.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

Bag& newest_bag(Args args) {
  std::vector<Bag>& bags = args.machine().bags;
  if (bags.empty()) throw existence_error("bag", Term::small(0));
  return bags.back();
}

// '$bag_open'(?List)
bool open_bag(Args args) {
  args.expect_partial_list(0);
  args.machine().bags.push_back({args.machine().choice, {}});
  return true;
}

// '$bag_add'(+Answer). An immediate term stands for itself, with no size before it.
bool add_to_bag(Args args) {
  Heap& heap = args.heap();
  std::vector<Term>& cells = newest_bag(args).cells;
  const Term answer = args[0];
  const std::span<const Term> block =
      answer.is_pointer() ? flatten(heap, answer, Attributes::keep) : std::span(&answer, 1);
  if (const std::size_t needed = cells.size() + block.size() + 1; needed > cells.capacity()) {
    const std::size_t before = cells.capacity();
    const std::size_t wanted = std::max(needed, 2 * before + 64);
    heap.budget.require((wanted - before) * sizeof(Term));
    cells.reserve(wanted);
    heap.budget.charge((cells.capacity() - before) * sizeof(Term));
  }
  if (answer.is_pointer()) cells.push_back(Term::header(HeaderKind::marker, block.size()));
  for (const Term cell : block) cells.push_back(cell);
  return true;
}

// '$bag_close'(?List, ?Tail)
bool close_bag(Args args) {
  Heap& heap = args.heap();
  Term list = args[1];
  Term* tail = &list;
  for (std::span<const Term> rest = newest_bag(args).cells; !rest.empty();) {
    const bool immediate = !rest.front().is_header(HeaderKind::marker);
    const std::size_t size = immediate ? 0 : rest.front().bits() >> 5;
    const Term answer = immediate ? rest.front() : instantiate(heap, rest.subspan(1, size));
    *tail = heap.cons(answer, args[1]);
    tail = &tail->args()[1];
    rest = rest.subspan(size + 1);
  }
  args.machine().drop_bags(args.machine().bags.size() - 1);
  if (!args[0].is_variable() || !args[1].is_atomic()) return args.unify(0, list);
  // No occurs check: all that the list holds is newer than the variable.
  args.trail().cover_attributed();
  args.trail().bind(args[0], list);
  return true;
}

}  // namespace

void define_bag_builtins(Machine& machine) {
  define_builtins(
      machine,
      {{"$bag_open", 1, open_bag}, {"$bag_add", 1, add_to_bag}, {"$bag_close", 2, close_bag}});
}

}  // namespace hornet::detail
