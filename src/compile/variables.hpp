// variables.hpp: where each variable of a clause occurs, and so whether it is still needed.
//
// Numbering binds each variable of the scratch instance to a marker that holds its number.
#pragma once

#include <vector>

#include "compile/goal.hpp"

namespace hornet::detail {

inline bool is_numbered(Term term) { return term.is_header(HeaderKind::marker); }
inline std::size_t number_of(Term term) { return (term.bits() >> 5) - 1; }

// Shows `visit` the number at each occurrence of a variable.
template <class Visit>
void for_each_variable(Term term, const Visit& visit) {
  term = term.deref();
  if (is_numbered(term)) visit(number_of(term));
  if (!term.is_compound()) return;
  for (const Term argument : term.args()) for_each_variable(argument, visit);
}

// Shows `visit` the goal and all those inside it.
template <class Visit>
void for_each_goal(const Goal& goal, const Visit& visit) {
  visit(goal);
  for (const Branch& branch : goal.branches) {
    for (const Goal& inner : branch.guard) for_each_goal(inner, visit);
    for (const Goal& inner : branch.body) for_each_goal(inner, visit);
  }
}

class Variables {
 public:
  struct Facts {
    std::vector<std::size_t> positions;  // of the goals that mention it; the head is at 0
    Word place = 0;                      // in the stored clause; 0 if the compiler made it
    std::optional<Word> wish;            // the register in which the next call wants it
  };

  Variables(NormalClause& clause, std::size_t stored_cells);

  [[nodiscard]] std::size_t count() const { return facts_.size(); }
  const Facts& operator[](std::size_t variable) const { return facts_[variable]; }
  [[nodiscard]] bool is_void(std::size_t variable) const {
    return facts_[variable].positions.size() == 1;
  }
  // Whether a goal that can still run after this position mentions it.
  [[nodiscard]] bool needed_after(std::size_t variable, std::size_t position) const;

  // While one branch is compiled, the positions of the later ones cannot be reached.
  void skip(std::size_t after, std::size_t last) { skipped_.push_back({after, last}); }
  void unskip() { skipped_.pop_back(); }

  // No call of the clause, nor its head, has more arguments.
  [[nodiscard]] Word argument_registers() const { return argument_registers_; }

 private:
  struct Range {
    std::size_t after;
    std::size_t last;
  };

  Term number(Term term);
  void number(Sequence& goals);

  std::span<const Term> stored_;
  std::vector<Facts> facts_;
  std::vector<Range> skipped_;  // outermost first
  std::size_t position_ = 0;
  std::size_t since_call_ = 0;  // the first position after the latest call
  Word argument_registers_;
};

}  // namespace hornet::detail
