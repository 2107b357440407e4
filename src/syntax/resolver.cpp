// resolver.cpp: priorities and associativity (ISO 6.3.4), and the positions of subterms.
#include "syntax/resolver.hpp"

#include <algorithm>

#include "syntax/characters.hpp"
#include "syntax/obstacle.hpp"

namespace hornet::detail {
namespace {

// In the standard, an operator that stands as an atom has this priority: it can be a whole run,
// but no operand.
constexpr int bare_operator = max_priority + 1;

std::string_view joined(std::string_view first, std::string_view last) {
  return {first.data(), last.data() + last.size()};
}

bool is_standard_operator(const OperatorRoles& roles) {
  const auto counts = [](Operator role) { return role && !role.extension; };
  return counts(roles.prefix) || counts(roles.infix) || counts(roles.postfix);
}

void check_priority(const Resolver::Operand& operand, int limit, std::string_view culprit) {
  if (operand.priority <= limit) return;
  if (operand.priority != bare_operator) throw Obstacle{Obstacle::operator_clash, culprit};
  throw Obstacle{Obstacle::operator_as_operand, operand.text};
}

}  // namespace

void Resolver::start(std::string_view text, const ReadOptions& options) {
  text_ = text;
  options_ = &options;
  argument_limit_ = options.standard ? argument_priority : max_priority;
  expects_operand_ = true;
  operands_.clear();
  waiting_.clear();
  brackets_.assign(1, {});
}

Resolver::Operand Resolver::finish(std::string_view full_stop) {
  end_run(full_stop, max_priority);
  return operands_.back();
}

// --- Operands and operators ---

void Resolver::refuse_operand(std::string_view token) {
  throw Obstacle{Obstacle::operator_expected, token};
}

void Resolver::text_operand(Term term, std::string_view token) {
  operand(term, token);
  if (options_->positions) operands_.back().position = position("string_position", token, {});
}

void Resolver::atom_operand(Atom name, std::string_view token) {
  operand(name, token);
  if (options_->standard && is_standard_operator(roles(name))) {
    operands_.back().priority = bare_operator;
  }
}

void Resolver::name(Atom name, std::string_view token, bool is_quoted) {
  if (!operators_.was_declared(name)) return operand(name, token);
  const bool is_punctuation = name == atom::comma || name == atom::bar;
  if (is_punctuation && (options_->standard || expects_operand_)) return operand(name, token);

  const OperatorRoles role = roles(name);
  const Operator following = role.infix ? role.infix : role.postfix;
  if (expects_operand_) {
    if (is_quoted && !options_->standard && !needs_quotes(heap_.text(name))) {
      return operand(name, token);
    }
    if (role.prefix) return waiting_.push_back({name, role.prefix, token});
    if (!following || !supply_operand()) return atom_operand(name, token);
  }
  if (!following) refuse_operand(token);
  after_operand({name, following, token});
}

void Resolver::punctuation(Atom name, std::string_view token) {
  const Operator infix = roles(name).infix;
  if (!infix) throw Obstacle{Obstacle::unexpected_token, token};
  if (expects_operand_ && !supply_operand()) throw Obstacle{Obstacle::operand_expected, token};
  after_operand({name, infix, token});
}

// Takes an infix or a postfix operator.
void Resolver::after_operand(Waiting next) {
  while (has_waiting() && waiting_.back().definition.right() < next.definition.priority) reduce();
  check_priority(operands_.back(), next.definition.left(), next.token);
  if (next.definition.fixity() == Fixity::postfix) return apply(next, 1);
  waiting_.push_back(next);
  expects_operand_ = true;
}

// No operand follows the latest operator after all. Tries to read that name in another way.
bool Resolver::supply_operand() {
  if (!has_waiting()) return false;
  const Waiting last = waiting_.back();
  if (last.definition.fixity() == Fixity::prefix) {
    waiting_.pop_back();
    atom_operand(last.name, last.token);
  } else if (const Operator postfix = roles(last.name).postfix) {
    waiting_.pop_back();
    expects_operand_ = false;
    after_operand({last.name, postfix, last.token});
  } else {
    return reconsider_prefix();
  }
  return true;
}

// In `dynamic mod/2` the first name was taken for the left operand of the second.
bool Resolver::reconsider_prefix() {
  const Waiting infix = waiting_.back();
  const Operand left = operands_.back();
  if (!left.term.is_atom() || left.text != heap_.text(left.term.atom())) return false;
  const Operator prefix = roles(left.term.atom()).prefix;
  if (prefix.priority <= infix.definition.priority) return false;
  operands_.pop_back();
  waiting_.back() = {left.term.atom(), prefix, left.text};
  atom_operand(infix.name, infix.token);
  return true;
}

void Resolver::reduce() {
  const Waiting last = waiting_.back();
  waiting_.pop_back();
  check_priority(operands_.back(), last.definition.right(), operands_.back().text);
  apply(last, last.definition.fixity() == Fixity::infix ? 2 : 1);
}

void Resolver::apply(const Waiting& applied, std::size_t arity) {
  const std::span<const Operand> arguments = std::span(operands_).last(arity);
  const Fixity fixity = applied.definition.fixity();
  Operand whole{compound(applied.name, arguments),
                joined(fixity == Fixity::prefix ? applied.token : arguments.front().text,
                       fixity == Fixity::postfix ? applied.token : arguments.back().text),
                applied.definition.priority};
  if (options_->positions) whole.position = compound_position(whole.text, applied.token, arguments);
  replace(arity, whole);
}

void Resolver::end_run(std::string_view token, int limit) {
  if (expects_operand_ && !supply_operand()) throw Obstacle{Obstacle::operand_expected, token};
  while (has_waiting()) reduce();
  const Operand& run = operands_.back();
  if (run.priority > limit && run.priority != bare_operator) {
    throw Obstacle{Obstacle::argument_priority, run.text};
  }
  expects_operand_ = true;
}

// --- Brackets ---

void Resolver::open(std::string_view token, Atom name) {
  if (!expects_operand_) refuse_operand(token);
  if (brackets_.size() > max_nesting) throw Obstacle{Obstacle::too_deep, token};
  brackets_.push_back({name, token, operands_.size(), waiting_.size()});
}

// Gives the runs inside the innermost bracket, and sets the text of the whole.
std::span<Resolver::Operand> Resolver::close(std::string_view token, Operand& whole) {
  const Bracket bracket = brackets_.back();
  brackets_.pop_back();
  whole.text = joined(bracket.token, token);
  expects_operand_ = false;
  return std::span(operands_).subspan(bracket.first_operand);
}

void Resolver::replace(std::size_t count, const Operand& whole) {
  operands_.erase(operands_.end() - static_cast<std::ptrdiff_t>(count - 1), operands_.end());
  operands_.back() = whole;
}

Term Resolver::compound(Atom name, std::span<const Operand> arguments) {
  if (arguments.size() == 2 && (name == atom::dot || heap_.text(name) == "[|]")) {
    return heap_.cons(arguments[0].term, arguments[1].term);
  }
  if (arguments.size() > max_arity) throw representation_error("max_arity");
  Term* cells = heap_.allocate(arguments.size() + 1);
  cells[0] = Term::header(Functor(name, arguments.size()));
  for (std::size_t index = 0; index < arguments.size(); ++index) {
    cells[index + 1] = arguments[index].term;
  }
  return Term::pointer(Tag::structure, cells);
}

void Resolver::close_compound(std::string_view token) {
  end_argument(token);
  const Bracket bracket = brackets_.back();
  Operand whole{};
  const std::span<const Operand> arguments = close(token, whole);
  whole.term = compound(bracket.name, arguments);
  if (options_->positions) whole.position = compound_position(whole.text, bracket.token, arguments);
  replace(arguments.size(), whole);
}

void Resolver::close_list(std::string_view token, bool has_tail) {
  end_argument(token);
  Operand whole{};
  const std::span<const Operand> runs = close(token, whole);
  const std::span<const Operand> items = runs.first(runs.size() - (has_tail ? 1 : 0));
  Term* cells = heap_.allocate(2 * items.size());
  whole.term = Term::pointer(Tag::list, cells);
  for (const Operand& item : items) {
    cells[0] = item.term;
    cells[1] = Term::pointer(Tag::list, cells + 2);
    cells += 2;
  }
  cells[-1] = has_tail ? runs.back().term : atom::nil;
  if (options_->positions) {
    const Term tail = has_tail ? runs.back().position : heap_.atom("none");
    whole.position = position("list_position", whole.text, {position_list(items), tail});
  }
  replace(runs.size(), whole);
}

void Resolver::close_parentheses(std::string_view token) {
  end_run(token, max_priority);
  Operand whole{};
  const Operand inside = close(token, whole).front();
  whole.term = inside.term;
  if (options_->positions) {
    whole.position = position("parentheses_term_position", whole.text, {inside.position});
  }
  replace(1, whole);
}

void Resolver::close_braces(std::string_view token) {
  end_run(token, max_priority);
  Operand whole{};
  const Operand inside = close(token, whole).front();
  whole.term = heap_.compound(atom::curly, {inside.term});
  if (options_->positions) {
    whole.position = position("brace_term_position", whole.text, {inside.position});
  }
  replace(1, whole);
}

// --- Positions ---

Term Resolver::range(std::string_view text) { return position("-", text, {}); }

// Name(From, To, Details...)
Term Resolver::position(std::string_view name, std::string_view text,
                        std::initializer_list<Term> details) {
  const Term result = heap_.compound(Functor(heap_.atom(name), 2 + details.size()));
  result.args()[0] = offset(text.data());
  result.args()[1] = offset(text.data() + text.size());
  std::ranges::copy(details, result.args().begin() + 2);
  return result;
}

Term Resolver::position_list(std::span<const Operand> operands) {
  Term list = atom::nil;
  for (std::size_t index = operands.size(); index-- > 0;) {
    list = heap_.cons(operands[index].position, list);
  }
  return list;
}

Term Resolver::compound_position(std::string_view text, std::string_view name,
                                 std::span<const Operand> arguments) {
  return position(
      "term_position", text,
      {offset(name.data()), offset(name.data() + name.size()), position_list(arguments)});
}

}  // namespace hornet::detail
