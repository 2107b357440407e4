#include "compile/verdicts.hpp"

namespace hornet::detail {

using Kind = Requirement::Kind;

Word type_of(Key key) {
  const Term cell = Term::from_bits(key);
  if (key == list_functor.bits()) return types::bit(Tag::list);
  if (cell.is_header(HeaderKind::box)) return types::integer | types::real | types::string;
  return cell.is_header(HeaderKind::functor) ? types::bit(Tag::structure) : types::of(cell);
}

Answer has_type(Subject subject, Word set) {
  return [=](const Requirement& requirement) -> Verdict {
    if (requirement.subject != subject || requirement.kind >= Kind::order) return std::nullopt;
    if (set == types::variable && !requirement.untouched) return std::nullopt;
    const Word wanted = requirement.kind == Kind::key ? type_of(requirement.key) : requirement.set;
    if ((set & wanted) == 0) return false;
    return requirement.kind == Kind::type && (set & ~wanted) == 0 ? Verdict(true) : std::nullopt;
  };
}

Answer has_key(Subject subject, Key key) {
  const Answer by_type = has_type(subject, key == no_key ? types::bound : type_of(key));
  return [=](const Requirement& requirement) -> Verdict {
    const bool asks_key = requirement.kind == Kind::key && requirement.subject == subject;
    return asks_key ? requirement.key == key : by_type(requirement);
  };
}

Answer has_order(const Requirement& question, Word order) {
  return [=](const Requirement& requirement) -> Verdict {
    if (requirement.kind == Kind::type || requirement.kind == Kind::same) return std::nullopt;
    if (requirement.subject == question.subject && requirement.other == question.other &&
        requirement.key == question.key) {
      return ((requirement.kind == Kind::key ? orders::equal : requirement.set) & order) != 0;
    }
    if (requirement.other == question.subject && requirement.subject == question.other) {
      return (orders::mirrored(requirement.set) & order) != 0;
    }
    return std::nullopt;
  };
}

Answer are_same(const Requirement& question, bool same) {
  return [=](const Requirement& requirement) -> Verdict {
    const bool is_asked = requirement.kind == Kind::same &&
                          requirement.subject == question.subject &&
                          requirement.other == question.other;
    return is_asked ? Verdict(same) : std::nullopt;
  };
}

Verdict nothing_new(const Requirement& /*requirement*/) { return std::nullopt; }

}  // namespace hornet::detail
