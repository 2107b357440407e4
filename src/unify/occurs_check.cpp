#include "unify/occurs_check.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace hornet::detail {
namespace {

enum State : std::uint32_t { unseen, on_path, finished };

}  // namespace

inline OccursCheck::Glance OccursCheck::glance(Term variable, Term term, int& cells) const {
  while (term.is_compound() && !ground.knows(term)) {
    const std::span<const Term> arguments = term.args();
    if ((cells -= static_cast<int>(arguments.size())) < 0) return Glance::unsure;
    for (const Term cell : arguments.first(arguments.size() - 1)) {
      if (!cell.is_pointer()) continue;
      const Term argument = cell.deref();
      if (argument == variable) return Glance::present;
      const Glance inner =
          argument.is_compound() ? glance(variable, argument, cells) : Glance::absent;
      if (inner != Glance::absent) return inner;
    }
    term = arguments.back().deref();
  }
  return term == variable ? Glance::present : Glance::absent;
}

OccursCheck::Glance OccursCheck::glance(Term variable, Term compound) const {
  int cells = 24;
  return glance(variable, compound, cells);
}

// Depth first. On finding a cycle, leaves the path that ends in it.
bool OccursCheck::find_cycle(Term root, NodeMarks::Scope& states, Search& search) {
  const auto is_finished = [&](Term node) {
    return (search.skips_closed && reach.is_closed(node)) || states.get(node) == finished;
  };
  if (ground.knows(root) || is_finished(root)) return false;
  WorkStack<Visit>& path = search.path;
  states.set(root, on_path);
  path.push({root, 0, search.remembers_ground});
  while (!path.empty()) {
    Visit& visit = path.top();
    const std::span<const Term> arguments = visit.node.args();
    if (visit.next == arguments.size()) {
      const Visit done = path.pop();
      states.set(done.node, finished);
      if (done.ground) ground.add(done.node);
      if (!done.ground) search.walked += arguments.size();
      if (!done.ground && !path.empty()) path.top().ground = false;
      continue;
    }
    const Term child = arguments[visit.next++].deref();
    if (child.is_atomic() || (child.is_compound() && ground.knows(child))) continue;
    if (child.is_variable() || is_finished(child)) {
      visit.ground = false;
    } else if (states.get(child) == on_path) {
      return true;
    } else {
      states.set(child, on_path);
      path.push({child, 0, search.remembers_ground});
    }
  }
  return false;
}

std::optional<Term> OccursCheck::find_cyclic(std::span<Term> variables, bool uses_memos) {
  const bool learns = uses_memos && !ground.is_paused();
  if (learns && variables.size() == 1 && ground.learn(variables.front().deref(), reach)) {
    ground.close_batch();
    return std::nullopt;
  }
  Search search;
  if (uses_memos) {
    reach.catch_up();
    search.remembers_ground = learns;
    search.skips_closed = std::ranges::none_of(
        variables, [&](Term variable) { return reach.is_reached(variable.cell()); });
  }
  {
    NodeMarks::Scope states(heap_.marks);
    const bool cyclic = std::ranges::any_of(
        variables, [&](Term variable) { return find_cycle(variable.deref(), states, search); });
    ground.close_batch();
    ground.note_walk(search.walked);
    if (!cyclic && search.skips_closed) reach.offer(variables, search.walked);
    if (!cyclic) return std::nullopt;
  }
  WorkStack<Visit>& path = search.path;

  // The cycle is new if one of its edges leads through one of the variables.
  const auto by_address = [](Term left, Term right) { return left.bits() < right.bits(); };
  std::sort(variables.begin(), variables.end(), by_address);
  const Term start = path.top().node.arg(path.top().next - 1);
  for (bool closed = false; !closed;) {
    const Visit visit = path.pop();
    Term link = Term::reference(&visit.node.args()[visit.next - 1]);
    for (; link.is_variable(); link = *link.cell()) {
      if (std::binary_search(variables.begin(), variables.end(), link, by_address)) return link;
    }
    closed = visit.node == start;
  }

  // An old cycle may hide a new one, so ask about each variable by itself.
  for (const Term variable : variables) {
    if (contains_itself(variable)) return variable;
  }
  return std::nullopt;
}

bool OccursCheck::contains_itself(Term variable) {
  const Term value = std::exchange(*variable.cell(), variable);
  const bool absent = walk_subterms(heap_, value, [&](Term node) { return node != variable; });
  *variable.cell() = value;
  return !absent;
}

}  // namespace hornet::detail
