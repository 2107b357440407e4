// substitutions.cpp: what library(unify) needs from the engine. Nothing here leaves a variable of
// its input bound, and every result shares structure as its input does.
#include <utility>

#include "builtins/registry.hpp"
#include "machine/args.hpp"
#include "machine/machine.hpp"
#include "term/copy.hpp"
#include "term/inspect.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

std::vector<Term> variable_list(Args args, std::size_t position) {
  std::vector<Term> variables = args.list(position);
  for (const Term variable : variables) {
    if (!variable.is_variable()) throw uninstantiation_error(variable);
  }
  return variables;
}

// '$mgu_values'(@A, @B, +Variables, -Values): Values are what Variables become under the MGU of A
// and B. Variables holds all those of A and B; of several that are made equal, the last is kept.
bool mgu_values(Args args) {
  Heap& heap = args.heap();
  const std::vector<Term> variables = variable_list(args, 2);
  Term values = atom::nil;
  {
    const Trial trial(heap, args.trail());
    if (!args.machine().unifier.unify_with_occurs_check(args[0], args[1])) return false;
    values = copy_term(heap, args[2], Attributes::drop);
  }
  const std::vector<Term> copies = list_items(values);
  for (std::size_t at = copies.size(); at-- > 0;) {
    if (copies[at].is_variable() && *copies[at].cell() == copies[at]) {
      *copies[at].cell() = variables[at];
    }
  }
  return args.unify(3, values);
}

// '$substitute'(+Variables, +Values, @Term, -Instance): replaces all the variables at once.
bool substitute(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> variables = variable_list(args, 0);
  std::vector<Term> values = args.list(1);
  if (values.size() != variables.size()) throw domain_error("same_length", args[1]);
  for (const Term variable : term_variables(heap, args[2])) {
    variables.push_back(variable);
    values.push_back(variable);
  }
  const Term copy = copy_term(heap, heap.cons(args[2], heap.list(variables)), Attributes::drop);
  const std::vector<Term> copies = list_items(copy.tail());
  for (std::size_t at = copies.size(); at-- > 0;) *copies[at].cell() = values[at];
  return args.unify(3, copy.head());
}

// '$first_clash'(@A, @B, -Bindings, -Clash): unifies from left to right, with no occurs check.
// Bindings are those made, in order, before clash(Path, Left, Right), or all with Clash = none.
bool first_clash(Args args) {
  struct Step {
    Term left;
    Term right;
    std::int64_t position;  // of the arguments in hand, from 1
  };
  Heap& heap = args.heap();
  std::vector<Term> bindings;
  Term clash = heap.atom("none");
  {
    TemporaryBindings bound;
    NodeMarks::Scope links(heap.marks);
    std::vector<Step> path;
    for (Term left = args[0], right = args[1];;) {
      if (!left.is_variable() && right.is_variable()) std::swap(left, right);
      if (same_functor(left, right)) {
        const Term left_class = representative(links, left);
        const Term right_class = representative(links, right);
        if (left_class != right_class) {
          links.link(left_class, right_class);
          path.push_back({left, right, 0});
        }
      } else if (left != right && left.is_variable()) {
        bindings.push_back(heap.compound(atom::equals, {left, right}));
        bound.bind(left, right);
      } else if (left != right && !equal_boxes(left, right)) {
        std::vector<Term> positions;
        positions.reserve(path.size());
        for (const Step& step : path) positions.push_back(Term::small(step.position));
        clash = heap.compound("clash", {heap.list(positions), left, right});
        break;
      }
      while (!path.empty() && std::cmp_equal(path.back().position, path.back().left.arity())) {
        path.pop_back();
      }
      if (path.empty()) break;
      left = path.back().left.arg(path.back().position);
      right = path.back().right.arg(path.back().position++);
    }
  }
  return args.unify(2, heap.list(bindings)) && args.unify(3, clash);
}

}  // namespace

void define_substitution_builtins(Machine& machine) {
  define_builtins(machine, {{"$mgu_values", 4, mgu_values},
                            {"$substitute", 4, substitute},
                            {"$first_clash", 4, first_clash}});
}

}  // namespace hornet::detail
