#include "database/clause_list.hpp"

#include <algorithm>

namespace hornet::detail {
namespace {

// A scan of so few clauses is as quick as hashing.
constexpr std::size_t least_indexed = 8;

bool may_match(const Clause& clause, std::span<const Term> arguments) {
  if (arguments.empty()) return true;
  const Term* stored = clause.head().args().data();
  for (const Term argument : arguments) {
    const Term pattern = *stored++;
    if (pattern.is_variable()) continue;
    const Term value = argument.deref();
    if (value.is_variable()) continue;
    if (value.tag() != pattern.tag()) return false;
    if (!value.is_box() && key_of(value) != key_of(clause.located(pattern))) return false;
  }
  return true;
}

Link* next_candidate(Link* link, std::span<const Term> arguments, Generation now) {
  for (; link != nullptr; link = link->next) {
    const Clause& clause = *link->clause;
    if (clause.visible_at(now) && may_match(clause, arguments)) break;
    // All that follows a clause appended since is younger still.
    if (clause.birth > now && !clause.at_front) return nullptr;
  }
  return link;
}

void append_sibling(Clause& clause, Link& link) {
  Link* last = &clause.link;
  while (last->sibling != nullptr) last = last->sibling;
  last->sibling = &link;
}

}  // namespace

Clause& Cursor::take(std::span<const Term> arguments) {
  const bool from_keyed =
      open == nullptr || (keyed != nullptr && keyed->clause->rank() < open->clause->rank());
  Link*& link = from_keyed ? keyed : open;
  return *std::exchange(link, next_candidate(link->next, arguments, now))->clause;
}

void ClauseList::add(Clause& clause) {
  clause.link.clause = &clause;
  chain_.insert(clause.link, clause.at_front);
  ++live_;
  ++additions_;
  for (const auto& index : indexes_) append_sibling(clause, index->add(clause, clause.at_front));
}

// An index made after the clause was erased does not have it; those come last.
void ClauseList::unlink(Clause& clause) {
  chain_.remove(clause.link);
  auto index = indexes_.begin();
  for (Link* link = clause.link.sibling; link != nullptr; link = link->sibling) {
    (*index++)->remove(*link);
  }
}

std::vector<Clause*> ClauseList::all() const {
  std::vector<Clause*> clauses;
  clauses.reserve(live_);
  for (const Link* link = chain_.first; link != nullptr; link = link->next) {
    if (!link->clause->erased()) clauses.push_back(link->clause);
  }
  return clauses;
}

Cursor ClauseList::find(std::span<const Term> arguments, Generation now) {
  Index* index = live_ < least_indexed ? nullptr : index_for(arguments);
  if (index == nullptr) return {next_candidate(chain_.first_live(), arguments, now), nullptr, now};
  return {next_candidate(index->keyed(arguments), arguments, now),
          next_candidate(index->open(), arguments, now), now};
}

// A plan is looked at again once the clauses it was made for are a small part of those added.
ClauseList::Plan& ClauseList::plan_for(Columns bound) {
  auto plan = std::ranges::find(plans_, bound, &Plan::bound);
  if (plan != plans_.end() && additions_ <= plan->valid_until) return *plan;
  const Plan made{bound, choose_layout(all(), bound), nullptr, additions_ + 7 * live_};
  return plan == plans_.end() ? plans_.emplace_back(made) : *plan = made;
}

Index* ClauseList::index_for(std::span<const Term> arguments) {
  const Columns bound = bound_columns(arguments);
  if (bound == 0) return nullptr;
  Plan* plan = &plan_for(bound);
  if (plan->layout.deeper != 0)
    plan = &plan_for(bound | keyed_columns(arguments, plan->layout.deeper));
  if (plan->index == nullptr && plan->layout.columns != 0) plan->index = build_index(plan->layout);
  return plan->index;
}

Index* ClauseList::build_index(Layout layout) {
  const auto known = std::ranges::find(indexes_, layout.columns, &Index::columns);
  if (known != indexes_.end()) return known->get();
  Index& index = *indexes_.emplace_back(std::make_unique<Index>(layout));
  for (Clause* clause : all()) append_sibling(*clause, index.add(*clause, false));
  return &index;
}

}  // namespace hornet::detail
