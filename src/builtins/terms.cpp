// terms.cpp: building terms, taking them apart and copying them, ISO 8.5.
#include <algorithm>

#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/copy.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"
#include "unify/trail.hpp"

namespace hornet::detail {
namespace {

std::size_t checked_arity(Term arity) {
  if (!arity.is_integer()) throw expected("integer", arity);
  if (arity.is_small() ? arity.small_value() < 0 : arity.box_kind() == BoxKind::negative_integer) {
    throw domain_error("not_less_than_zero", arity);
  }
  if (arity.is_big() || static_cast<std::size_t>(arity.small_value()) > max_arity) {
    throw representation_error("max_arity");
  }
  return arity.small_value();
}

// The arguments are a list of the given length.
Term build(Heap& heap, Atom name, Term arguments, std::size_t length) {
  if (length > max_arity) throw representation_error("max_arity");
  if (length == 0) return name;
  const Term term = heap.compound(Functor(name, length));
  for (Term& argument : term.args()) {
    argument = arguments.head();
    arguments = arguments.tail();
  }
  return term;
}

std::size_t list_length(Term list) {
  const ListEnd end = skip_list(list);
  if (end.tail.is_variable()) throw instantiation_error();
  if (end.tail != atom::nil) throw type_error("list", list);
  return end.length;
}

// functor(?Term, ?Name, ?Arity): Term has this name and number of arguments. An unbound Term
// becomes one with fresh variables for arguments.
bool functor(Args args) {
  const Term term = args[0];
  if (term.is_atomic()) return args.unify(1, term) && args.unify(2, Term::small(0));
  if (term.is_compound()) {
    return args.unify(1, term.name()) &&
           args.unify_integer(2, static_cast<std::int64_t>(term.arity()));
  }
  const Term name = args.bound(1);
  const std::size_t arity = checked_arity(args[2]);
  if (name.is_compound()) throw type_error("atomic", name);
  // The arguments are new, so the occurs check has nothing to find.
  args.trail().bind(term, arity == 0 ? name : args.heap().compound(Functor(to_atom(name), arity)));
  return true;
}

// arg(?Position, +Term, ?Argument): Argument stands at Position in Term, counting from 1. An
// unbound Position takes each value in turn.
bool arg(Args args) {
  const Term position = args[0];
  if (position.is_variable() ? args.heap().iso : !position.is_integer()) {
    throw expected("integer", position);
  }
  const std::span<const Term> arguments = args.compound(1).args();
  const auto arity = static_cast<std::int64_t>(arguments.size());
  if (position.is_variable()) {
    const std::int64_t next = args.is_retry() ? args.state().small_value() : 1;
    if (next < arity) args.retry_with(Term::small(next + 1));
    return args.unify(2, arguments[next - 1]) && args.unify(0, Term::small(next));
  }
  if (position.is_big() && position.box_kind() == BoxKind::positive_integer) return false;
  if (position.is_big() || position.small_value() < 0) {
    throw domain_error("not_less_than_zero", position);
  }
  const std::int64_t index = position.small_value() - 1;
  return index >= 0 && index < arity && args.unify(2, arguments[index]);
}

// =..(?Term, ?List): List holds the name of Term and then its arguments.
bool univ(Args args) {
  Heap& heap = args.heap();
  const Term term = args[0];
  const Term list = args[1];
  if (!term.is_variable()) {
    args.expect_partial_list(1);
    return args.unify(1, term.is_atomic() ? heap.cons(term, atom::nil)
                                          : heap.cons(term.name(), heap.list(term.args())));
  }
  const std::size_t length = list_length(list);
  if (length == 0) throw domain_error("non_empty_list", list);
  if (length > 1) return args.unify(0, build(heap, to_atom(list.head()), list.tail(), length - 1));
  if (!list.head().is_atomic()) throw expected("atomic", list.head());
  return args.unify(0, list.head());
}

// compound_name_arity(?Compound, ?Name, ?Arity): as functor/3, but a bound Compound must be one.
bool compound_name_arity(Args args) {
  if (!args[0].is_variable() && !args[0].is_compound()) throw type_error("compound", args[0]);
  if (args[0].is_variable() && !args[1].is_atom()) throw expected("atom", args[1]);
  return functor(args);
}

// compound_name_arguments(?Compound, ?Name, ?Arguments): Compound has this name and this list of
// arguments.
bool compound_name_arguments(Args args) {
  if (args[0].is_variable()) {
    const Atom name = args.atom(1);
    return args.unify(0, build(args.heap(), name, args[2], list_length(args[2])));
  }
  const Term term = args.compound(0);
  return args.unify(1, term.name()) && args.unify(2, args.heap().list(term.args()));
}

// copy_term(@Term, -Copy): Copy is Term with fresh variables, which have the same attributes.
bool copy(Args args) {
  const Term result = copy_term(args.heap(), args[0], Attributes::keep);
  args.trail().cover_attributed();
  return args.unify(1, result);
}

// duplicate_term(@Term, -Copy): as copy_term/2. Copy shares no part with Term, so setarg/3 on one
// leaves the other alone.
bool duplicate_term(Args args) { return copy(args); }

// copy_term_nat(@Term, -Copy): Copy is Term with fresh variables that have no attributes.
bool copy_term_nat(Args args) {
  return args.unify(1, copy_term(args.heap(), args[0], Attributes::drop));
}

// term_size(@Term, -Cells): the compounds and boxes of Term take so many 8-byte cells. A part that
// is shared counts once.
bool term_size(Args args) {
  std::vector<Term> nodes;
  std::size_t cells = 0;
  walk_subterms(args.heap(), args[0], [&](Term node) {
    if (node.is_compound() || node.is_box()) nodes.push_back(node);
    return true;
  });
  std::ranges::sort(nodes, {}, &Term::bits);
  nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  for (const Term node : nodes) {
    cells +=
        node.is_box() ? node.address()->box_cells() : node.arity() + (node.is_structure() ? 1 : 0);
  }
  return args.unify_integer(1, static_cast<std::int64_t>(cells));
}

}  // namespace

void define_term_builtins(Machine& machine) {
  define_builtins(machine, {{"functor", 3, functor},
                            {"arg", 3, arg, Determinism::nondet},
                            {"=..", 2, univ},
                            {"compound_name_arity", 3, compound_name_arity},
                            {"compound_name_arguments", 3, compound_name_arguments},
                            {"copy_term", 2, copy},
                            {"duplicate_term", 2, duplicate_term},
                            {"copy_term_nat", 2, copy_term_nat},
                            {"term_size", 2, term_size}});
}

}  // namespace hornet::detail
