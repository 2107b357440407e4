#include "compile/variables.hpp"

#include <algorithm>

namespace hornet::detail {

Variables::Variables(NormalClause& clause, std::size_t stored_cells)
    : stored_(clause.cells, stored_cells), argument_registers_(clause.head.size()) {
  clause.level = number(clause.level);
  for (Term& argument : clause.head) argument = number(argument);
  number(clause.body);
}

Term Variables::number(Term term) {
  term = term.deref();
  if (term.is_variable()) {
    const bool stored = term.cell() < stored_.data() + stored_.size();
    facts_.emplace_back().place = stored ? term.cell() - stored_.data() : 0;
    term = *term.cell() = Term::header(HeaderKind::marker, facts_.size());
  }
  if (is_numbered(term)) facts_[number_of(term)].positions.push_back(position_);
  if (term.is_compound()) {
    for (const Term argument : term.args()) number(argument);
  }
  return term;
}

void Variables::number(Sequence& goals) {
  for (Goal& goal : goals) {
    goal.position = ++position_;
    for (Term& argument : goal.arguments) argument = number(argument);
    const std::size_t since_call = since_call_;
    for (Branch& branch : goal.branches) {
      since_call_ = since_call;
      number(branch.guard);
      if (branch.level) branch.level = number(*branch.level);
      number(branch.body);
      branch.last_position = position_;
    }
    goal.last_position = position_;
    if (goal.kind != Goal::Kind::call && goal.kind != Goal::Kind::call_goal) continue;

    argument_registers_ = std::max<Word>(argument_registers_, goal.arguments.size());
    for (Word target = 0; target < goal.arguments.size(); ++target) {
      if (!is_numbered(goal.arguments[target])) continue;
      Facts& facts = facts_[number_of(goal.arguments[target])];
      if (!facts.wish && facts.positions.front() >= since_call_) facts.wish = target;
    }
    since_call_ = position_ + 1;
  }
}

bool Variables::needed_after(std::size_t variable, std::size_t position) const {
  const std::vector<std::size_t>& positions = facts_[variable].positions;
  auto next = std::ranges::upper_bound(positions, position);
  for (auto range = skipped_.rbegin(); range != skipped_.rend() && next != positions.end();
       ++range) {
    if (*next <= range->after) return true;
    next = std::upper_bound(next, positions.end(), range->last);
  }
  return next != positions.end();
}

}  // namespace hornet::detail
