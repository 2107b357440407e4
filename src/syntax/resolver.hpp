// resolver.hpp: builds a term from the operands, names and brackets that the grammar finds.
//
// It is an operator-precedence parser with explicit stacks, so a chain of any length needs no
// recursion. An operator waits until one that binds less tightly arrives, or until its run ends; a
// run is a whole term or argument. Tokens are passed as views into the text.
#pragma once

#include <string_view>
#include <vector>

#include "syntax/reader.hpp"

namespace hornet::detail {

class Resolver {
 public:
  struct Operand {
    Term term;
    std::string_view text;
    int priority = 0;
    Term position = atom::nil;  // only if the options ask for it
  };

  Resolver(Heap& heap, const Operators& operators) : heap_(heap), operators_(operators) {}

  void start(std::string_view text, const ReadOptions& options);
  Operand finish(std::string_view full_stop);

  // Whether the next token stands where a term begins, so that `-` is a sign and `f(` a compound.
  [[nodiscard]] bool expects_operand() const { return expects_operand_; }

  void operand(Term term, std::string_view token) {
    if (!expects_operand_) refuse_operand(token);
    operands_.push_back({term, token});
    if (options_->positions) operands_.back().position = range(token);
    expects_operand_ = false;
  }
  void text_operand(Term term, std::string_view token);
  // An atom or an operator. A quoted name that needs no quotes never starts a term as an operator.
  void name(Atom name, std::string_view token, bool is_quoted);
  // A comma or a bar that is not between arguments.
  void punctuation(Atom name, std::string_view token);

  // For a compound, `token` is its name and not the parenthesis.
  void open(std::string_view token, Atom name = atom::nil);
  void end_argument(std::string_view token) { end_run(token, argument_limit_); }
  void close_compound(std::string_view token);
  void close_list(std::string_view token, bool has_tail);
  void close_parentheses(std::string_view token);
  void close_braces(std::string_view token);

 private:
  struct Waiting {
    Atom name;
    Operator definition;
    std::string_view token;
  };
  struct Bracket {
    Atom name;
    std::string_view token;
    std::size_t first_operand;
    std::size_t first_waiting;
  };

  [[noreturn]] static void refuse_operand(std::string_view token);
  [[nodiscard]] bool has_waiting() const {
    return waiting_.size() > brackets_.back().first_waiting;
  }
  [[nodiscard]] OperatorRoles roles(Atom name) const {
    return operators_.find(options_->module, name);
  }

  void atom_operand(Atom name, std::string_view token);
  void after_operand(Waiting next);
  bool supply_operand();
  bool reconsider_prefix();
  void reduce();
  void apply(const Waiting& applied, std::size_t arity);
  void end_run(std::string_view token, int limit);
  std::span<Operand> close(std::string_view token, Operand& whole);
  void replace(std::size_t count, const Operand& whole);
  Term compound(Atom name, std::span<const Operand> arguments);

  [[nodiscard]] Term offset(const char* place) const { return Term::small(place - text_.data()); }
  Term range(std::string_view text);
  Term position(std::string_view name, std::string_view text, std::initializer_list<Term> details);
  Term position_list(std::span<const Operand> operands);
  Term compound_position(std::string_view text, std::string_view name,
                         std::span<const Operand> arguments);

  Heap& heap_;
  const Operators& operators_;
  const ReadOptions* options_ = nullptr;
  std::string_view text_;
  int argument_limit_ = argument_priority;
  bool expects_operand_ = true;
  std::vector<Operand> operands_;
  std::vector<Waiting> waiting_;
  std::vector<Bracket> brackets_;  // the first stands for the clause
};

}  // namespace hornet::detail
