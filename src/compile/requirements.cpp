#include "compile/requirements.hpp"

namespace hornet::detail {
namespace {

class Survey {
 public:
  explicit Survey(std::size_t variable_count) : subjects_(variable_count) {}

  void pattern(Subject subject, Term term) {
    if (is_numbered(term) && !subjects_[number_of(term)]) {
      subjects_[number_of(term)] = subject;
      return;
    }
    if (is_numbered(term)) {
      return add({.kind = Requirement::Kind::same, .subject = subject, .other = subject_of(term)});
    }
    const bool too_deep = term.is_compound() && subject.part != Subject::whole;
    if (term.is_box() || too_deep) result.complete = false;
    add({.kind = Requirement::Kind::key, .subject = subject, .key = key_of(term)});
    if (!term.is_compound() || too_deep) return;
    for (Word part = 0; part < term.arity(); ++part)
      pattern({subject.argument, part}, term.arg(part));
  }

  // Returns whether the goal was understood, so that the survey may go on past it.
  bool goal(const Goal& goal) {
    if (goal.kind != Goal::Kind::unify && goal.kind != Goal::Kind::test) return false;
    Term left = goal.arguments.front();
    Term right = goal.arguments.back();
    Word set = goal.set;
    if (!subject_of(left)) {
      std::swap(left, right);
      set = orders::mirrored(set);
    }
    const std::optional<Subject> subject = subject_of(left);
    if (!subject) return false;
    if (goal.kind == Goal::Kind::unify ||
        (goal.op == Op::test_identical && (right.is_atom() || right.is_small()))) {
      pattern(*subject, right);
    } else if (goal.op == Op::test_type) {
      add({.kind = Requirement::Kind::type,
           .subject = *subject,
           .set = set,
           .untouched = result.complete});
    } else if (goal.op == Op::test_numbers && (right.is_small() || subject_of(right))) {
      add({Requirement::Kind::order, *subject, right.is_small() ? right.bits() : no_key, set,
           subject_of(right)});
    } else {
      return false;
    }
    return true;
  }

  Requirements result;

 private:
  [[nodiscard]] std::optional<Subject> subject_of(Term term) const {
    return is_numbered(term) ? subjects_[number_of(term)] : std::nullopt;
  }

  void add(const Requirement& requirement) {
    constexpr std::size_t most = 32;  // selection keeps a bit for each
    if (result.list.size() < most) return result.list.push_back(requirement);
    result.complete = false;
  }

  std::vector<std::optional<Subject>> subjects_;
};

}  // namespace

Requirements requirements_of(const NormalClause& clause, std::size_t variable_count) {
  Survey survey(variable_count);
  for (Word at = 0; at < clause.head.size(); ++at) survey.pattern({at}, clause.head[at]);
  survey.result.from_head = survey.result.list.size();
  auto next = clause.body.begin();
  while (next != clause.body.end() && survey.goal(*next)) ++next;
  survey.result.cuts = next != clause.body.end() && next->kind == Goal::Kind::cut;
  return survey.result;
}

}  // namespace hornet::detail
