// inline_goals.cpp: the built-in predicates that have instructions of their own.
#include <algorithm>

#include "compile/goal.hpp"

namespace hornet::detail {
namespace {

Goal test(Op op, Word set = 0) { return {.kind = Goal::Kind::test, .op = op, .set = set}; }

std::optional<Goal> type_test(Atom name) {
  switch (name) {
    case atom::var: return test(Op::test_type, types::variable);
    case atom::nonvar: return test(Op::test_type, types::bound);
    case atom::atom: return test(Op::test_type, types::atom);
    case atom::integer: return test(Op::test_type, types::integer);
    case atom::float_: return test(Op::test_type, types::real);
    case atom::number: return test(Op::test_type, types::integer | types::real);
    case atom::string: return test(Op::test_type, types::string);
    case atom::atomic: return test(Op::test_type, types::atomic);
    case atom::compound: return test(Op::test_type, types::compound);
    case atom::callable: return test(Op::test_type, types::compound | types::atom);
    default: return std::nullopt;
  }
}

std::optional<Goal> relation(Atom name) {
  using orders::equal;
  using orders::greater;
  using orders::less;
  switch (name) {
    case atom::equals: return Goal{.kind = Goal::Kind::unify};
    case atom::is: return Goal{.kind = Goal::Kind::evaluate};
    case atom::identical: return test(Op::test_identical);
    case atom::not_identical: return test(Op::test_not_identical);
    case atom::less: return test(Op::test_numbers, less);
    case atom::less_equal: return test(Op::test_numbers, less | equal);
    case atom::greater: return test(Op::test_numbers, greater);
    case atom::greater_equal: return test(Op::test_numbers, greater | equal);
    case atom::number_equal: return test(Op::test_numbers, equal);
    case atom::number_unequal: return test(Op::test_numbers, less | greater);
    case atom::before: return test(Op::test_order, less);
    case atom::not_after: return test(Op::test_order, less | equal);
    case atom::after: return test(Op::test_order, greater);
    case atom::not_before: return test(Op::test_order, greater | equal);
    default: return std::nullopt;
  }
}

}  // namespace

std::optional<Goal> inline_goal(Functor functor) {
  if (functor.arity() == 1) return type_test(functor.name());
  if (functor.arity() == 2) return relation(functor.name());
  if (functor == Functor(atom::fail, 0) || functor == Functor(atom::false_, 0)) {
    return Goal{.kind = Goal::Kind::fail};
  }
  if (functor == Functor(atom::arg, 3)) {
    return Goal{.kind = Goal::Kind::function, .op = Op::get_argument};
  }
  if (functor == Functor(atom::compare, 3)) {
    return Goal{.kind = Goal::Kind::function, .op = Op::get_order};
  }
  return std::nullopt;
}

bool is_unfolded(Functor functor) {
  constexpr std::array<Functor, 7> unfolded{{{atom::not_equals, 2},
                                             {atom::negation, 1},
                                             {atom::not_, 1},
                                             {atom::once, 1},
                                             {atom::ignore, 1},
                                             {atom::forall, 2},
                                             {atom::findall, 3}}};
  return std::ranges::find(unfolded, functor) != unfolded.end();
}

bool may_be_inlined(Functor functor) { return is_unfolded(functor) || inline_goal(functor); }

}  // namespace hornet::detail
