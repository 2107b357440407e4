// variables.cpp: listing the variables of a term, and numbering them.
#include <algorithm>

#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"
#include "unify/trail.hpp"

namespace hornet::detail {
namespace {

// Each compound is entered at most twice, which is enough to tell once from more often.
std::vector<Term> singletons(Heap& heap, Term term) {
  std::vector<Term> variables = term_variables(heap, term);
  std::vector<Term> occurrences;
  NodeMarks::Scope visits(heap.marks);
  WorkStack<Term> pending;
  for (pending.push(term); !pending.empty();) {
    const Term node = pending.pop().deref();
    if (node.is_variable()) occurrences.push_back(node);
    if (!node.is_compound() || visits.get(node) == 2) continue;
    visits.set(node, visits.get(node) + 1);
    for (const Term argument : node.args()) pending.push(argument);
  }
  std::ranges::sort(occurrences, {}, &Term::bits);
  std::erase_if(variables, [&](Term variable) {
    const auto first = std::ranges::lower_bound(occurrences, variable.bits(), {}, &Term::bits);
    return occurrences.end() - first > 1 && first[1] == variable;
  });
  return variables;
}

// term_variables(@Term, -Variables): the variables of Term, in the order of first appearance.
bool variables(Args args) {
  if (args.heap().iso) args.expect_partial_list(1);
  return args.unify(1, args.heap().list(term_variables(args.heap(), args[0])));
}

// term_variables(@Term, -Variables, ?Tail): as term_variables/2, with a list that ends in Tail.
bool variables_and_tail(Args args) {
  return args.unify(1, args.heap().list(term_variables(args.heap(), args[0]), args[2]));
}

// term_singletons(@Term, -Variables): the variables that appear in Term exactly once.
bool term_singletons(Args args) {
  return args.unify(1, args.heap().list(singletons(args.heap(), args[0])));
}

// nonground(@Term, -Variable): Variable is the first variable in Term.
bool nonground(Args args) {
  Term last = atom::nil;
  const bool ground = walk_subterms(args.heap(), args[0], [&](Term node) {
    last = node;
    return !node.is_variable();
  });
  return !ground && args.unify(1, last);
}

// Returns the first number that is left unused.
Term number_variables(Args args, std::int64_t next) {
  Heap& heap = args.heap();
  if (!Term::fits_small(next)) throw representation_error("tagged_integer");
  for (const Term variable : term_variables(heap, args[0])) {
    if (variable.is_attributed()) throw type_error("free_of_attvar", args[0]);
    args.trail().bind(variable, heap.compound(atom::numbered_variable, {heap.integer(next++)}));
  }
  return heap.integer(next);
}

// numbervars(?Term): binds the variables of Term to '$VAR'(0), '$VAR'(1) and so on, which print as
// A, B and so on.
bool numbervars_from_zero(Args args) {
  number_variables(args, 0);
  return true;
}

// numbervars(?Term, +Start, -End): binds the variables of Term to '$VAR'(Start) up to
// '$VAR'(End - 1).
bool numbervars(Args args) { return args.unify(2, number_variables(args, args.integer(1))); }

}  // namespace

void define_variable_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"term_variables", 2, variables},
                               {"term_variables", 3, variables_and_tail},
                               {"term_singletons", 2, term_singletons},
                               {"nonground", 2, nonground},
                               {"numbervars", 1, numbervars_from_zero},
                               {"numbervars", 3, numbervars},
                           });
}

}  // namespace hornet::detail
