// clause_compiler.hpp: the code of one clause.
//
// Its parts: clause_compiler.cpp for goals and control, term_code.cpp for matching and building
// terms, arithmetic_code.cpp for expressions and tests.
#pragma once

#include "compile/registers.hpp"

namespace hornet::detail {

class ClauseCompiler {
 public:
  ClauseCompiler(Heap& heap, Code& code, Assembler& assembler, const NormalClause& clause,
                 Variables& variables, std::uint64_t id)
      : heap_(heap),
        code_(code),
        assembler_(assembler),
        clause_(clause),
        variables_(variables),
        registers_(assembler, variables, clause.head.size()),
        site_{.offset = 0, .goal = 0, .clause = id} {}

  void compile();

 private:
  // `last` says that the clause ends after these goals.
  void sequence(const Sequence& goals, bool last);
  void goal(const Goal& goal, Label otherwise);
  void call(const Goal& goal, bool last);
  void pass_arguments(const Goal& goal);
  void builtin(const Goal& goal);
  void cut(const Goal& goal);
  void choice(const Goal& goal, bool last);
  void branch(const Goal& choice, const Branch& branch, Label next, Label retry);
  [[nodiscard]] bool frames_each_branch(const Goal& choice) const;
  void restore_registers(const Registers::State& before, std::size_t position);
  void keep_level(std::size_t after);
  void complete_frames(std::size_t first, std::size_t first_stream);

  // A temporary `source` is used up.
  void match(Term pattern, Word source);
  bool match_pair(Term pattern, Word source);
  void match_compound(Term pattern, Word source);
  void unify(const Goal& goal);
  // A register with the term: the variable's own, or a new temporary.
  Word operand(Term term);
  void build(Term term, Word target);
  Word result_register(Term result);
  void deliver(Term result, Word source);
  bool is_new(Term term) { return is_numbered(term) && !registers_[number_of(term)].born; }
  bool is_void(Term term) { return is_numbered(term) && variables_.is_void(number_of(term)); }

  Word value(Term expression, const Goal* delivers = nullptr);
  void test(const Goal& goal, Label otherwise);
  void note_operands(Term left, Term right);

  Heap& heap_;
  Code& code_;
  Assembler& assembler_;
  const NormalClause& clause_;
  Variables& variables_;
  Registers registers_;
  Site site_;
  std::size_t last_cut_ = 0;  // its position
};

}  // namespace hornet::detail
