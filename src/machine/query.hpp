// query.hpp: runs a goal from C++, one answer at a time.
//
// Queries nest like a stack: only the newest may be advanced or destroyed. One may be opened inside
// a built-in only if that is registered as nondeterministic, and holds no Term across it.
#pragma once

#include "machine/machine.hpp"

namespace hornet::detail {

class Query {
 public:
  // `held` is any other term to look at between answers, such as the goal's variables. The heap is
  // given back, at the end, down to where it stands now, or to `heap_mark` if that is given.
  Query(Machine& machine, Term goal, Term held = atom::nil, Atom module = atom::user,
        Term* heap_mark = nullptr);
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;
  // Runs pending clean-up handlers, and undoes all bindings.
  ~Query();

  // Whether there is another answer. After UncaughtException or Halt there are no more.
  bool next();
  // Whether the last answer left a choice point.
  [[nodiscard]] bool may_have_more() const { return machine_.choice != base_; }
  // Terms move during next(), so ask again after it.
  [[nodiscard]] Term goal() const { return base_->saved()[0].deref(); }
  [[nodiscard]] Term held() const { return base_->saved()[1].deref(); }

 private:
  enum class State : std::uint8_t { fresh, answered, finished };

  Machine& machine_;
  ChoicePoint* base_ = nullptr;
  Atom module_;
  State state_ = State::fresh;
  std::size_t bags_;
  std::size_t limits_;
  // The state of the built-in that opened this query, if one did.
  const Word* outer_pc_;
  const Predicate* outer_builtin_;
  decltype(Machine::nondeterministic) outer_call_;
};

}  // namespace hornet::detail
