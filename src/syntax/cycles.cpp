// cycles.cpp: copies a term depth first, and names each compound that is met inside itself.
#include "syntax/cycles.hpp"

#include <vector>

namespace hornet::detail {

Term factor_cycles(Heap& heap, Term term) {
  struct Node {
    Term copy;
    std::optional<Term> name;
    bool is_open = true;
  };
  struct Visit {
    std::size_t node;
    std::size_t next_argument;
    Term* place;  // where the copy or its name goes
  };
  NodeMarks::Scope numbers(heap.marks);  // count from 1
  std::vector<Node> nodes;
  std::vector<Visit> path;
  std::vector<Term> substitutions;

  const auto enter = [&](Term* place) {
    const Term subterm = place->deref();
    if (!subterm.is_compound()) return;
    if (numbers.get(subterm) == 0) {
      path.push_back({nodes.size(), 0, place});
      nodes.push_back({heap.compound(subterm.name(), subterm.args()), std::nullopt});
      numbers.set(subterm, nodes.size());
      return;
    }
    Node& node = nodes[numbers.get(subterm) - 1];
    if (node.is_open && !node.name) {
      node.name = heap.variable();
      substitutions.push_back(heap.compound(atom::equals, {*node.name, node.copy}));
    }
    *place = node.name.value_or(node.copy);
  };

  for (enter(&term); !path.empty();) {
    Visit& visit = path.back();
    Node& node = nodes[visit.node];
    if (visit.next_argument < node.copy.arity()) {
      enter(&node.copy.args()[visit.next_argument++]);
    } else {
      node.is_open = false;
      *visit.place = node.name.value_or(node.copy);
      path.pop_back();
    }
  }
  return heap.compound("@", {term, heap.list(substitutions)});
}

}  // namespace hornet::detail
