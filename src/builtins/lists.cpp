// lists.cpp: the list predicates that are too hot for library(lists).
#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"
#include "unify/trail.hpp"

namespace hornet::detail {
namespace {

Term fresh_list(Heap& heap, std::size_t length) {
  if (length == 0) return atom::nil;
  Term* const cells = heap.allocate(2 * length);
  for (Term* cell = cells; cell != heap.top; cell += 2) {
    cell[0] = Term::reference(cell);
    cell[1] = Term::pointer(Tag::list, cell + 2);
  }
  heap.top[-1] = atom::nil;
  return Term::pointer(Tag::list, cells);
}

// length(?List, ?Length): List has Length items. If neither is known, ever longer lists are tried.
bool length(Args args) {
  const Term wanted = args[1];
  if (!wanted.is_variable() && !wanted.is_integer()) throw type_error("integer", wanted);
  if (wanted.is_small() ? wanted.small_value() < 0
                        : wanted.is_big() && wanted.box_kind() == BoxKind::negative_integer) {
    throw domain_error("not_less_than_zero", wanted);
  }
  const ListEnd end = skip_list(args[0]);
  const auto known = static_cast<std::int64_t>(end.length);
  if (end.tail == atom::nil) return args.unify(1, Term::small(known));
  if (!end.tail.is_variable()) throw type_error("list", args[0]);
  if (end.tail == wanted) return false;
  std::int64_t total = wanted.is_small() ? wanted.small_value() : Term::max_small;
  if (wanted.is_variable()) {
    total = args.is_retry() ? args.state().small_value() : known;
    args.retry_with(Term::small(total + 1));
  }
  return total >= known && args.unify(end.tail, fresh_list(args.heap(), total - known)) &&
         args.unify(1, Term::small(total));
}

// '$skip_list'(-Length, @List, -Tail): Tail is what follows the Length list cells of List.
bool skip(Args args) {
  const ListEnd end = skip_list(args[1]);
  return args.unify_integer(0, static_cast<std::int64_t>(end.length)) && args.unify(2, end.tail);
}

bool symbols_differ(Term left, Term right) {
  return left != right && !left.is_variable() && !right.is_variable() &&
         !same_functor(left, right) && !equal_boxes(left, right);
}

// Looks as far as the first arguments, which is where pairs and most records keep their key.
bool plainly_differ(Term left, Term right) {
  if (same_functor(left, right)) return symbols_differ(left.arg(0), right.arg(0));
  return symbols_differ(left, right);
}

enum class Fit { no, yes, if_woken_goals_agree };

Fit try_unify(Args args, Term left, Term right) {
  const Trial trial(args.heap(), args.trail());
  if (!args.unify(left, right)) return Fit::no;
  Fit fit = Fit::yes;
  args.trail().for_each_binding(trial.mark(), [&](Term variable) {
    if (variable.is_attributed()) fit = Fit::if_woken_goals_agree;
  });
  return fit;
}

// memberchk(?Item, ?List): unifies Item with the first item of List that allows it.
bool memberchk(Args args) {
  Heap& heap = args.heap();
  const auto most_steps = static_cast<std::size_t>(heap.top - heap.base());  // any more is a cycle
  const Term item = args[0];
  Term rest = args[1];
  for (std::size_t steps = 0; rest.is_list_cell(); rest = rest.tail()) {
    if (rest.head() == item) return true;
    const Fit fit =
        plainly_differ(item, rest.head()) ? Fit::no : try_unify(args, item, rest.head());
    if (fit == Fit::yes) return args.unify(item, rest.head());
    if (fit != Fit::no) return args.continue_with(heap.compound("$memberchk", {item, rest}));
    if (++steps == most_steps) throw type_error("list", args[1]);
  }
  if (rest.is_variable()) return args.unify(rest, heap.cons(item, heap.variable()));
  if (rest != atom::nil) throw type_error("list", rest);
  return false;
}

}  // namespace

void define_list_builtins(Machine& machine) {
  define_builtins(machine, {{"length", 2, length, Determinism::nondet},
                            {"$skip_list", 3, skip},
                            {"memberchk", 2, memberchk, Determinism::nondet}});
}

}  // namespace hornet::detail
