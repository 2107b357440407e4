#include "compile/selection.hpp"

#include <algorithm>
#include <deque>
#include <functional>
#include <map>

#include "compile/guards.hpp"
#include "compile/verdicts.hpp"

namespace hornet::detail {
namespace {

using Kind = Requirement::Kind;

constexpr std::size_t deepest_question = 4;

struct Candidate {
  const CompiledClause* clause;
  Word met = 0;  // the set of its requirements that are known to hold

  [[nodiscard]] const std::vector<Requirement>& list() const { return clause->requirements.list; }
  [[nodiscard]] bool has_met(std::size_t at) const { return (met >> at & 1) != 0; }
  [[nodiscard]] bool commits() const {
    const Requirements& all = clause->requirements;
    return all.cuts && all.complete && std::popcount(met) == std::ssize(all.list);
  }
  // A comparison may raise an error, so until it is decided nothing after it may skip the clause.
  [[nodiscard]] std::size_t usable() const {
    for (std::size_t at = 0; at < list().size(); ++at) {
      if (list()[at].kind == Kind::order && !has_met(at)) return at + 1;
    }
    return list().size();
  }
  [[nodiscard]] Key key_at(Subject subject) const {
    for (const Requirement& requirement : std::span(list()).first(usable())) {
      if (requirement.kind == Kind::key && requirement.subject == subject) return requirement.key;
    }
    return no_key;
  }
};

struct Node {
  std::vector<Candidate> candidates;
  std::vector<Requirement> asked;
  std::map<Word, Key> functors;  // of the arguments known to be compound
  bool asked_free = false;
  Label label{};
};

// Whether the instruction checks no more than the requirement.
bool only_checks(const Instruction& instruction, const Requirement& requirement) {
  const auto& operands = instruction.operands;
  if (requirement.subject != Subject{static_cast<Word>(operands[0])}) return false;
  switch (instruction.op) {
    case Op::get_constant: return requirement.kind == Kind::key && requirement.key == operands[1];
    case Op::test_type:
      return requirement.kind == Kind::type && requirement.set == operands[1] && operands[2] == 0;
    case Op::test_small:
    case Op::test_numbers:
      return requirement.kind == Kind::order && requirement.set == operands[2] &&
             operands[3] == 0 &&
             (instruction.op == Op::test_small
                  ? requirement.key == operands[1]
                  : requirement.other == Subject{static_cast<Word>(operands[1])});
    default: return false;
  }
}

class Selection {
 public:
  Selection(Assembler& assembler, Code& code, Word arity, std::size_t clauses)
      : assembler_(assembler), code_(code), arity_(arity), budget_(24 * clauses + 64) {}

  void emit(const Node& root) {
    const Label entry = target(root, nothing_new);
    if (pending_.empty()) assembler_.emit(Op::jump, entry);
    for (; !pending_.empty(); pending_.pop_front()) {
      Node& node = pending_.front();
      assembler_.place(node.label);
      std::optional<Requirement> question = choose_question(node);
      if (!question && ask_free(node)) continue;
      if (!question) question = choose_sameness(node);
      if (!question) {
        emit_chain(node.candidates);
        continue;
      }
      node.asked.push_back(*question);
      if (question->kind == Kind::key) ask_key(node, question->subject);
      if (question->kind == Kind::type) ask_type(node, *question);
      if (question->kind == Kind::order) ask_order(node, *question);
      if (question->kind == Kind::same) ask_same(node, *question);
    }
  }

 private:
  // Where to go with this answer.
  Label target(const Node& parent, const Answer& answer) {
    Node node{{}, parent.asked, parent.functors, parent.asked_free};
    for (Candidate candidate : parent.candidates) {
      bool possible = true;
      bool keys_met = true;  // a key that is met binds nothing
      for (std::size_t at = 0; possible && at < candidate.usable(); ++at) {
        Requirement requirement = candidate.list()[at];
        requirement.untouched &= keys_met;
        const Verdict verdict = answer(requirement);
        possible = verdict.value_or(true);
        if (verdict.value_or(false)) candidate.met |= Word{1} << at;
        keys_met &= !requirement.may_bind() || candidate.has_met(at);
      }
      if (possible) node.candidates.push_back(candidate);
      if (possible && candidate.commits()) break;
    }
    if (node.candidates.empty()) return Label::none;
    if (node.candidates.size() == 1) return entry_of(node.candidates.front(), true);
    budget_ -= std::min(budget_, node.candidates.size());
    node.label = assembler_.label();
    return pending_.emplace_back(std::move(node)).label;
  }

  // Past the opening instructions whose outcome is known. The last candidate has nothing to cut.
  std::size_t start_of(const Candidate& candidate, bool last) {
    const auto is_settled = [&](const Instruction& instruction) {
      for (std::size_t at = 0; at < candidate.list().size(); ++at) {
        if (candidate.has_met(at) && only_checks(instruction, candidate.list()[at])) return true;
      }
      return instruction.dropped || (last && instruction.op == Op::neck_cut);
    };
    std::size_t start = candidate.clause->start;
    while (is_settled(assembler_.instructions(Section::clauses)[start])) ++start;
    return start;
  }

  Label entry_of(const Candidate& candidate, bool last) {
    return assembler_.label_at(Section::clauses, start_of(candidate, last));
  }

  void emit_chain(std::span<const Candidate> candidates) {
    while (candidates.size() > 1 && emit_guard(assembler_, start_of(candidates[0], false), arity_))
      candidates = candidates.subspan(1);
    if (candidates.size() == 1) return assembler_.emit(Op::jump, entry_of(candidates[0], true));
    for (const Candidate& candidate : candidates) {
      const bool last = &candidate == &candidates.back();
      const Op op = last                                ? Op::trust_clause
                    : &candidate == &candidates.front() ? Op::try_clause
                                                        : Op::retry_clause;
      assembler_.emit(op, arity_, entry_of(candidate, last));
    }
  }

  static bool can_reach(const Node& node, Subject subject) {
    return subject.part == Subject::whole || node.functors.contains(subject.argument);
  }

  [[nodiscard]] bool is_worth_asking(const Node& node, const Requirement& question) const {
    const auto repeats = [&](const Requirement& earlier) {
      return earlier.kind == question.kind && earlier.subject == question.subject &&
             (question.kind == Kind::key ||
              (earlier.key == question.key && earlier.other == question.other &&
               (question.kind != Kind::type || earlier.set == question.set)));
    };
    if (!can_reach(node, question.subject) ||
        !can_reach(node, question.other.value_or(Subject{})) ||
        std::ranges::any_of(node.asked, repeats)) {
      return false;
    }
    if (question.kind != Kind::key) return true;

    // Clauses with no key there are repeated under every key.
    std::size_t open = 0;
    bool differ = false;
    bool leads_deeper = false;
    for (const Candidate& candidate : node.candidates) {
      open += candidate.key_at(question.subject) == no_key ? 1 : 0;
      differ |= candidate.key_at(question.subject) != question.key;
      leads_deeper |= std::ranges::any_of(candidate.list(), [&](const Requirement& requirement) {
        return requirement.subject.argument == question.subject.argument &&
               requirement.subject != question.subject && question.subject.part == Subject::whole;
      });
    }
    return (differ || leads_deeper) && open * (node.candidates.size() - open) <= budget_;
  }

  // First the key of the first argument; then what decides the first clause; then the other keys.
  [[nodiscard]] std::optional<Requirement> choose_question(const Node& node) const {
    if (node.asked.size() >= deepest_question || budget_ == 0) return std::nullopt;
    const auto find = [&](std::size_t among, auto wanted) -> std::optional<Requirement> {
      for (const Candidate& candidate : std::span(node.candidates).first(among)) {
        for (std::size_t at = 0; at < candidate.usable(); ++at) {
          const Requirement& question = candidate.list()[at];
          if (candidate.has_met(at) || !wanted(question)) continue;
          if (is_worth_asking(node, question)) return question;
        }
      }
      return std::nullopt;
    };
    const auto is_key = [](const Requirement& question) { return question.kind == Kind::key; };
    const auto is_first_key = [&](const Requirement& question) {
      return is_key(question) && question.subject == Subject{0};
    };
    if (auto question = find(node.candidates.size(), is_first_key)) return question;
    if (auto question = find(1, std::not_fn(&Requirement::may_bind))) return question;

    // Once a guard before a cut has passed, the patterns before it are most likely outputs.
    const Candidate& first = node.candidates.front();
    if (!first.clause->requirements.cuts) return find(node.candidates.size(), is_key);
    const Requirement* guard = first.list().data();
    for (std::size_t at = 0; at < first.list().size(); ++at) {
      if (first.has_met(at) && !first.list()[at].may_bind()) guard = &first.list()[at];
    }
    return find(
        1, [&](const Requirement& question) { return &question >= guard && is_key(question); });
  }

  // The first repeated variable is likely to be what a search looks for, unless it is merely handed
  // from one argument to another.
  [[nodiscard]] std::optional<Requirement> choose_sameness(const Node& node) const {
    const Candidate& first = node.candidates.front();
    const auto usable = std::span(first.list()).first(first.usable());
    const auto found = std::ranges::find(usable, Kind::same, &Requirement::kind);
    if (found == usable.end() || budget_ == 0 || !is_worth_asking(node, *found))
      return std::nullopt;
    const bool searches =
        found->subject.part != Subject::whole || found->other.value().part != Subject::whole;
    return searches || first.clause->requirements.cuts ? std::optional(*found) : std::nullopt;
  }

  // The register with the subject. Those past the arguments are free.
  Word load(const Node& node, Subject subject, Word spare) {
    if (subject.part == Subject::whole) return subject.argument;
    const bool in_list = node.functors.at(subject.argument) == list_functor.bits();
    const Word start =
        in_list ? -static_cast<Word>(Tag::list) : sizeof(Term) - static_cast<Word>(Tag::structure);
    assembler_.emit(Op::peek, subject.argument, start + subject.part * sizeof(Term),
                    arity_ + spare);
    return arity_ + spare;
  }

  void ask_key(Node& node, Subject subject) {
    const Word source = load(node, subject, 0);
    const Label unbound = target(node, has_type(subject, types::variable));
    const Label other = target(node, has_key(subject, no_key));
    std::map<Key, Label> labels;
    for (const Candidate& candidate : node.candidates) {
      const Key key = candidate.key_at(subject);
      if (key == no_key || labels.contains(key)) continue;
      const bool opens = subject.part == Subject::whole && (type_of(key) & types::compound) != 0;
      if (opens) node.functors[subject.argument] = key;
      labels[key] = target(node, has_key(subject, key));
      if (opens) node.functors.erase(subject.argument);
    }

    emit_switch(source, unbound, labels, other);
  }

  // One kind of compound and one constant, as in most data types, need no table.
  void emit_switch(Word source, Label unbound, const std::map<Key, Label>& labels, Label other) {
    std::pair<Key, Label> compound{list_functor.bits(), other};
    std::pair<Key, Label> constant{Term(atom::nil).bits(), other};
    std::size_t compounds = 0;
    std::size_t constants = 0;
    for (const auto& entry : labels) {
      const Term key = Term::from_bits(entry.first);
      if (key.is_header(HeaderKind::functor)) {
        compound = entry;
        compounds = 1;
      } else if (!key.is_header(HeaderKind::box)) {
        constant = entry;
        constants = 1;
      }
    }
    if (compounds + constants == labels.size()) {
      const Op op = compound.first == list_functor.bits() ? Op::switch_list : Op::switch_structure;
      const Label fitting = compound.second == Label::none ? assembler_.label() : compound.second;
      assembler_.emit(op, source, unbound, fitting, constant.first, constant.second, other,
                      compound.first);
      if (compound.second != Label::none) return;
      assembler_.place(fitting);
      return assembler_.emit(Op::fail);
    }
    SwitchTable& table = *code_.tables.emplace_back(std::make_unique<SwitchTable>(labels.size()));
    for (const auto& [key, label] : labels) table.find(key) = {key, static_cast<Word>(label)};
    assembler_.emit(Op::switch_key, source, unbound, &table, other);
  }

  void ask_type(const Node& node, const Requirement& question) {
    const Word source = load(node, question.subject, 0);
    const auto with = [&](Word set) {
      return set == 0 ? Label::none : target(node, has_type(question.subject, set));
    };
    assembler_.emit(Op::switch_type, source, with(types::variable), question.set,
                    with(types::bound & question.set), with(types::bound & ~question.set));
  }

  void ask_order(const Node& node, const Requirement& question) {
    const Word left = load(node, question.subject, 0);
    const Word right = question.other ? load(node, *question.other, 1) : arity_ + 1;
    if (!question.other) assembler_.emit(Op::put_constant, question.key, right);
    const auto with = [&](Word order) { return target(node, has_order(question, order)); };
    assembler_.emit(Op::switch_order, left, right, target(node, nothing_new), with(orders::less),
                    with(orders::equal), with(orders::greater));
  }

  void ask_same(const Node& node, const Requirement& question) {
    Word left = load(node, question.subject, 0);
    Word right = load(node, question.other.value(), 1);
    if (left > right) std::swap(left, right);  // a whole argument is the likelier to be unbound
    assembler_.emit(Op::switch_same, left, right, target(node, nothing_new),
                    target(node, are_same(question, true)),
                    target(node, are_same(question, false)));
  }

  // If all that is left of the first clause is to fill in one argument and cut, it cannot fail
  // while that argument is free.
  bool ask_free(Node& node) {
    const Candidate& first = node.candidates.front();
    const Requirements& all = first.clause->requirements;
    if (std::exchange(node.asked_free, true) || !all.cuts || !all.complete) return false;
    std::optional<Subject> output;
    std::optional<Subject> copied;
    for (std::size_t at = 0; at < all.list.size(); ++at) {
      const Requirement& requirement = all.list[at];
      if (first.has_met(at)) continue;
      if (!output) output = requirement.subject;
      if (at >= all.from_head || output->part != Subject::whole ||
          requirement.subject.argument != output->argument) {
        return false;
      }
      if (requirement.other && (copied || !can_reach(node, *requirement.other))) return false;
      if (requirement.other) copied = requirement.other;
    }
    if (!output) return false;
    const Word value = copied ? load(node, *copied, 0) : arity_;
    if (!copied) assembler_.emit(Op::put_constant, Term(atom::nil), value);
    assembler_.emit(Op::switch_free, output->argument, value, entry_of(first, true),
                    target(node, nothing_new));
    return true;
  }

  Assembler& assembler_;
  Code& code_;
  Word arity_;
  std::size_t budget_;  // bounds the size of the tree
  std::deque<Node> pending_;
};

}  // namespace

void emit_selection(Assembler& assembler, Code& code, std::span<const CompiledClause> clauses,
                    Word arity) {
  if (clauses.size() == 1) return;
  Node root;
  for (const CompiledClause& clause : clauses) root.candidates.push_back({&clause});
  Selection(assembler, code, arity, clauses.size()).emit(root);
}

}  // namespace hornet::detail
