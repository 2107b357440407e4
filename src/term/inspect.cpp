#include "term/inspect.hpp"

#include "term/cycle_watch.hpp"
#include "term/walk.hpp"

namespace hornet::detail {

bool is_ground(Heap& heap, Term term) {
  return walk_subterms(heap, term, [](Term node) { return !node.is_variable(); });
}

bool is_cyclic(Heap& heap, Term term) {
  if (tree_size(term, unmarked_nodes) < unmarked_nodes) return false;
  enum State : std::uint32_t { unseen, on_path, finished };
  struct Visit {
    Term node;
    std::size_t next;
  };
  NodeMarks::Scope states(heap.marks);
  WorkStack<Visit> path;
  path.push({term.deref(), 0});
  states.set(term.deref(), on_path);
  while (!path.empty()) {
    Visit& visit = path.top();
    if (visit.next == visit.node.arity()) {
      states.set(path.pop().node, finished);
      continue;
    }
    const Term child = visit.node.arg(visit.next++);
    if (!child.is_compound() || states.get(child) == finished) continue;
    if (states.get(child) == on_path) return true;
    states.set(child, on_path);
    path.push({child, 0});
  }
  return false;
}

std::vector<Term> term_variables(Heap& heap, Term term) {
  TemporaryBindings seen;
  walk_subterms(heap, term, [&](Term node) {
    if (node.is_variable()) seen.bind(node, atom::nil);
    return true;
  });
  return {seen.variables().begin(), seen.variables().end()};
}

std::size_t tree_size(Term term, std::size_t most) {
  WorkStack<Term> pending;
  if (term.deref().is_compound()) pending.push(term.deref());
  std::size_t size = 0;
  for (; size < most && !pending.empty(); ++size) {
    for (const Term argument : pending.pop().args()) {
      if (argument.deref().is_compound()) pending.push(argument.deref());
    }
  }
  return size;
}

ListEnd skip_list(Term list) {
  Term rest = list.deref();
  CycleWatch watch(rest);
  while (rest.is_list_cell()) {
    rest = rest.tail();
    if (watch.returns_to(rest)) break;
  }
  return {watch.steps(), rest};
}

std::vector<Term> list_items(Term list) {
  list = list.deref();
  const ListEnd end = skip_list(list);
  if (end.tail.is_variable()) throw instantiation_error();
  if (end.tail != atom::nil) throw type_error("list", list);
  std::vector<Term> items;
  items.reserve(end.length);
  for (; list.is_list_cell(); list = list.tail()) items.push_back(list.head());
  return items;
}

}  // namespace hornet::detail
