// writer.cpp: writing a term (ISO 7.10.5), from a stack of what is still to come.
//
// Tokens go through `token`, which puts a space between two that would otherwise read as one.
#include "syntax/writer.hpp"

#include <unordered_map>
#include <vector>

#include "syntax/characters.hpp"
#include "syntax/cycles.hpp"
#include "syntax/spelling.hpp"
#include "term/inspect.hpp"
#include "term/utf8.hpp"
#include "term/walk.hpp"

namespace hornet::detail {
namespace {

// Whether the two would read as one token.
bool would_join(std::string_view before, std::string_view after) {
  const char32_t left = last_character(before);
  const char32_t right = take_character(after);
  if (right == '\'') return left == '\'' || classify(left) == CharacterClass::digit;
  if (continues_word(classify(left))) return continues_word(classify(right));
  return classify(left) == CharacterClass::symbol && classify(right) == CharacterClass::symbol;
}

class Writer {
 public:
  Writer(Heap& heap, const Operators& operators, const WriteOptions& options)
      : heap_(heap), operators_(operators), options_(options) {}

  std::string write(Term term) {
    for (const auto& [variable, name] : options_.variable_names) {
      names_.try_emplace(variable.bits(), name);
    }
    if (options_.max_depth == 0 && term.is_compound() && is_cyclic(heap_, term)) {
      term = name_cycles(factor_cycles(heap_, term));
    }
    if (options_.letter_variables) name_by_letters(term);

    steps_.push({Step::subterm, term, options_.priority, 1});
    while (!steps_.empty()) {
      perform(steps_.pop());
      // Growing a string needs its old and its new buffer at once.
      heap_.budget.require(2 * out_.size());
    }
    return std::move(out_);
  }

 private:
  struct Step {
    enum Kind : std::uint8_t {
      subterm,
      operand,    // a subterm that needs brackets if it is an operator
      arguments,  // those from number `detail` on
      list_rest,
      infix,
      postfix,
      close,  // the bracket `detail`
    };
    Kind kind;
    Term term;
    int detail;  // for a subterm or an operand, the highest priority that needs no brackets
    std::size_t depth;
  };

  // --- Variables ---

  Term name_cycles(Term factored) {
    if (options_.letter_variables) return factored;
    std::size_t count = 0;
    for (const Term substitution : list_items(factored.arg(1))) {
      names_.emplace(substitution.arg(0).bits(), "S_" + std::to_string(++count));
    }
    return factored;
  }

  // Walks the term as a tree, since a variable in a shared subterm is written more than once.
  void name_by_letters(Term term) {
    std::unordered_map<std::uint64_t, std::size_t> occurrences;
    std::vector<Term> variables;
    std::size_t size = 0;
    for (std::vector<Term> pending{term}; !pending.empty();) {
      const Term next = pending.back().deref();
      pending.pop_back();
      heap_.budget.require(2 * ++size);
      if (next.is_variable() && ++occurrences[next.bits()] == 1) variables.push_back(next);
      if (!next.is_compound()) continue;
      pending.insert(pending.end(), next.args().rbegin(), next.args().rend());
    }
    std::size_t count = 0;
    for (const Term variable : variables) {
      const bool is_single = occurrences[variable.bits()] == 1;
      names_.try_emplace(variable.bits(), is_single ? "_" : letter_name(count++));
    }
  }

  void write_variable(Term variable) {
    const auto named = names_.find(variable.bits());
    if (named != names_.end()) return token(named->second);
    token("_" + std::to_string(variable.cell() - heap_.base()));
  }

  // The text of '$VAR'(N) or '$verbatim'(Text), if the options give it one.
  std::optional<std::string> special_text(Term term) {
    if (term.arity() != 1) return std::nullopt;
    const Term inside = term.arg(0);
    if (options_.number_vars && term.name() == atom::numbered_variable) {
      if (inside.is_small() && inside.small_value() >= 0) return letter_name(inside.small_value());
      if (inside.is_atom() && !heap_.iso && is_variable_name(heap_.text(inside.atom()))) {
        return std::string(heap_.text(inside.atom()));
      }
    }
    if (options_.verbatim && heap_.text(term.name()) == "$verbatim") {
      if (inside.is_atom()) return std::string(heap_.text(inside.atom()));
      if (inside.is_string()) return std::string(inside.bytes());
    }
    return std::nullopt;
  }

  // --- Tokens ---

  void token(std::string_view text) {
    if (text.empty()) return;
    if (needs_space(text)) out_ += ' ';
    out_ += text;
    last_prefix_.reset();
  }

  [[nodiscard]] bool needs_space(std::string_view next) const {
    if (out_.empty()) return false;
    if (last_prefix_) {
      if (next[0] == '(' || (next[0] == '{' && !heap_.iso)) return true;
      if (last_prefix_ == atom::minus && next[0] >= '0' && next[0] <= '9') return true;
    }
    return would_join(out_, next);
  }

  void write_atom(Atom name) {
    const std::string_view text = heap_.text(name);
    if (options_.quoted && needs_quotes(text)) return token(quoted_text(text, '\'', heap_.iso));
    token(text);
  }

  void comma() { out_ += options_.space_arguments ? ", " : ","; }

  void open(char opening, char closing) {
    token({&opening, 1});
    steps_.push({Step::close, atom::nil, closing, 0});
  }

  // An operator that needs a space before it gets one after it too.
  void write_infix(Atom name) {
    if (name == atom::comma) return comma();
    if (name == atom::bar) return token("|");
    const std::size_t before = out_.size();
    write_atom(name);
    if (out_.size() > before && out_[before] == ' ') out_ += ' ';
  }

  // --- Terms ---

  void perform(const Step& step) {
    switch (step.kind) {
      case Step::subterm:
      case Step::operand: return write_subterm(step);
      case Step::arguments: return write_arguments(step);
      case Step::list_rest: return write_list_rest(step.term, step.depth);
      case Step::infix: return write_infix(step.term.atom());
      case Step::postfix: return write_atom(step.term.atom());
      case Step::close: return out_.push_back(static_cast<char>(step.detail));
    }
  }

  [[nodiscard]] bool is_too_deep(std::size_t depth) const {
    return options_.max_depth != 0 && depth > options_.max_depth;
  }
  [[nodiscard]] OperatorRoles roles(Atom name) const {
    return operators_.find(options_.module, name);
  }
  void push_argument(Term term, std::size_t depth) {
    steps_.push({Step::subterm, term, argument_priority, depth});
  }

  void write_subterm(const Step& step) {
    const Term term = step.term.deref();
    if (is_too_deep(step.depth)) return token("...");
    if (term.is_variable()) return write_variable(term);
    if (term.is_compound()) return write_compound(term, step.detail, step.depth + 1);
    if (term.is_string()) {
      return options_.quoted ? token(quoted_text(term.bytes(), '"', heap_.iso))
                             : token(term.bytes());
    }
    if (!term.is_atom()) return token(number_text(term));
    if (step.kind == Step::operand && roles(term.atom())) open('(', ')');
    write_atom(term.atom());
  }

  // `depth` is that of the arguments.
  void write_compound(Term term, int priority, std::size_t depth) {
    if (term.is_list_cell() && !options_.dot_lists) {
      open('[', ']');
      return write_item(term, depth);
    }
    if (const std::optional<std::string> text = special_text(term)) return token(*text);
    if (term.is(atom::curly, 1) && (!options_.ignore_ops || options_.brace_terms)) {
      open('{', '}');
      return steps_.push({Step::subterm, term.arg(0), max_priority, depth});
    }
    if (const Operator notation = operator_of(term)) {
      if (notation.priority > priority) open('(', ')');
      return write_operation(term, notation, depth);
    }
    write_atom(term.name());
    out_ += '(';
    last_prefix_.reset();
    write_arguments({Step::arguments, term, 0, depth});
  }

  void write_arguments(const Step& step) {
    if (static_cast<std::size_t>(step.detail) == step.term.arity()) return out_.push_back(')');
    if (step.detail > 0) comma();
    steps_.push({Step::arguments, step.term, step.detail + 1, step.depth});
    push_argument(step.term.arg(step.detail), step.depth);
  }

  // Each item counts as one level deeper than the one before it.
  void write_item(Term list, std::size_t depth) {
    steps_.push({Step::list_rest, list.tail(), 0, depth + 1});
    push_argument(list.head(), depth);
  }

  void write_list_rest(Term rest, std::size_t depth) {
    if (rest == atom::nil) return;
    if (rest.is_list_cell() && !is_too_deep(depth)) {
      comma();
      return write_item(rest, depth);
    }
    out_ += '|';
    push_argument(rest, depth);
  }

  // The operator with which the term is written, if any.
  Operator operator_of(Term term) {
    if (options_.ignore_ops || !term.is_structure()) return {};
    const OperatorRoles role = roles(term.name());
    if (term.arity() == 2) return role.infix;
    if (term.arity() != 1 || !role || special_text(term)) return {};
    // A postfix operator that is also infix could take the next operator for its operand.
    const bool is_postfix = role.postfix && !role.infix && (heap_.iso || !role.prefix);
    return is_postfix ? role.postfix : role.prefix;
  }

  void write_operation(Term term, Operator notation, std::size_t depth) {
    const Term first = term.arg(0);
    const Operator inner = operator_of(first);
    if (notation.fixity() == Fixity::prefix) {
      write_atom(term.name());
      last_prefix_ = term.name();
      if (term.name() != atom::minus || !could_take_sign(first, inner)) {
        return steps_.push({Step::operand, first, notation.right(), depth});
      }
      open('(', ')');
      return steps_.push({Step::subterm, first, max_priority, depth});
    }
    if (notation.fixity() == Fixity::infix) {
      steps_.push({Step::operand, term.arg(1), notation.right(), depth});
      steps_.push({Step::infix, term.name(), 0, depth});
    } else {
      steps_.push({Step::postfix, term.name(), 0, depth});
    }
    // A left operand that is open to its right would take this operator in.
    const bool is_open = inner.fixity() != Fixity::postfix && inner.right() >= notation.priority;
    steps_.push({Step::operand, first, is_open ? 0 : notation.left(), depth});
  }

  // In the standard, a minus before a number is its sign even with a space between them.
  [[nodiscard]] bool could_take_sign(Term operand, Operator notation) const {
    if (!heap_.iso) return false;
    if (operand.is_number()) return !number_text(operand).starts_with('-');
    return notation && notation.fixity() != Fixity::prefix;
  }

  Heap& heap_;
  const Operators& operators_;
  const WriteOptions& options_;
  std::string out_;
  WorkStack<Step> steps_;
  std::unordered_map<std::uint64_t, std::string> names_;  // of variables
  std::optional<Atom> last_prefix_;  // if the latest token is a prefix operator
};

}  // namespace

std::string term_text(Heap& heap, const Operators& operators, Term term,
                      const WriteOptions& options) {
  return Writer(heap, operators, options).write(term.deref());
}

}  // namespace hornet::detail
