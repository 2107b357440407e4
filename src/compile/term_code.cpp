// term_code.cpp: the code that matches a term against a register, or builds it in one.
#include <utility>

#include "compile/clause_compiler.hpp"

namespace hornet::detail {
namespace {

bool is_immediate(Term term) { return !term.is_pointer() && !is_numbered(term); }

bool mentions(Term term, Term variable) {
  bool found = false;
  for_each_variable(term, [&](std::size_t number) { found |= number == number_of(variable); });
  return found;
}

}  // namespace

Word ClauseCompiler::operand(Term term) {
  if (is_numbered(term)) return registers_.fetch(number_of(term));
  const Word target = registers_.take_temporary();
  build(term, target);
  return target;
}

// Inner compounds are built first, so that the arguments of each follow it without a gap.
void ClauseCompiler::build(Term term, Word target) {
  if (is_numbered(term)) {
    const Word source = registers_.fetch(number_of(term));
    if (source != target) assembler_.emit(Op::move, source, target);
    return;
  }
  if (is_immediate(term)) return assembler_.emit(Op::put_constant, term, target);
  if (term.is_box()) {
    code_.literals.push_back(std::make_unique<StoredTerm>(heap_, term));
    return assembler_.emit(Op::put_literal, code_.literals.back().get(), target);
  }

  std::vector<Word> inner(term.arity(), Registers::nowhere);
  for (std::size_t at = term.arity(); at-- > 0;) {
    const Term argument = term.arg(at);
    if (!is_immediate(argument) && !is_new(argument)) inner[at] = operand(argument);
  }
  if (term.is_list_cell()) {
    assembler_.emit(Op::put_list, target);
  } else {
    assembler_.emit(Op::put_structure, term.functor(), target);
  }
  for (std::size_t at = 0; at < term.arity(); ++at) {
    const Term argument = term.arg(at);
    if (is_immediate(argument)) {
      assembler_.emit(Op::set_constant, argument);
    } else if (is_void(argument)) {
      assembler_.emit(Op::set_void);
    } else if (is_new(argument)) {
      assembler_.emit(Op::set_variable, registers_.bear(number_of(argument)));
    } else if (is_numbered(argument)) {
      assembler_.emit(Op::set_value, registers_.fetch(number_of(argument)));
    } else {
      assembler_.emit(Op::set_value, inner[at]);
      registers_.release(inner[at]);
    }
  }
}

void ClauseCompiler::match(Term pattern, Word source) {
  if (pattern.is_compound()) return match_compound(pattern, source);
  if (is_immediate(pattern)) {
    assembler_.emit(Op::get_constant, source, pattern);
  } else if (!is_new(pattern)) {
    const Word other = operand(pattern);
    assembler_.emit(Op::get_value, source, other);
    registers_.release_temporary(other);
  } else if (!is_void(pattern)) {
    const std::size_t variable = number_of(pattern);
    if (registers_.holder(source) == Registers::temporary &&
        registers_[variable].held_in == Registers::nowhere) {
      registers_.take(source, variable);
    }
    const Word target = registers_.bear(variable);
    if (target != source) assembler_.emit(Op::move, source, target);
  }
  registers_.release_temporary(source);
}

// The commonest list patterns have one instruction for reading and writing.
bool ClauseCompiler::match_pair(Term pattern, Word source) {
  const Term head = pattern.head();
  const Term tail = pattern.tail();
  if (!is_new(tail) || head.is_pointer() || head == tail) return false;
  const bool new_head = is_new(head);
  const Word rest = registers_.bear(number_of(tail));
  if (is_immediate(head)) {
    assembler_.emit(Op::get_constant_pair, source, head, rest);
  } else {
    const Word first = registers_.bear(number_of(head));
    assembler_.emit(new_head ? Op::get_pair : Op::get_value_pair, source, first, rest);
  }
  return true;
}

void ClauseCompiler::match_compound(Term pattern, Word source) {
  // Both streams must find the known variables, and leave the new ones, in the same registers. The
  // source is read before any is written, so a new variable may have its register.
  std::vector<std::size_t> newborn;
  for_each_variable(pattern, [&](std::size_t variable) {
    if (registers_[variable].born) {
      registers_.fetch(variable);
    } else if (!variables_.is_void(variable)) {
      newborn.push_back(variable);
    }
  });
  registers_.release_temporary(source);
  for (const std::size_t variable : newborn) registers_.reserve(variable);
  if (pattern.is_list_cell() && match_pair(pattern, source)) return;

  const Label write = assembler_.label();
  const Label done = assembler_.label();
  assembler_.section = Section::streams;
  assembler_.place(write);
  const Word built = operand(pattern);
  assembler_.emit(Op::bind_built, built, done);
  registers_.release(built);
  for (const std::size_t variable : newborn) registers_[variable].born = false;
  assembler_.section = Section::clauses;

  if (pattern.is_list_cell()) {
    assembler_.emit(Op::get_list, source, write);
  } else {
    assembler_.emit(Op::get_structure, source, pattern.functor(), write);
  }
  std::vector<std::pair<Term, Word>> inner;
  std::size_t skipped = 0;
  for (const Term cell : pattern.args()) {
    const Term argument = cell.deref();
    if (is_void(argument)) {
      ++skipped;
      continue;
    }
    if (skipped > 0) assembler_.emit(Op::read_void, std::exchange(skipped, 0));
    if (is_immediate(argument)) {
      assembler_.emit(Op::read_constant, argument);
    } else if (is_numbered(argument)) {
      const Op op = is_new(argument) ? Op::read_variable : Op::read_value;
      assembler_.emit(op, registers_.bear(number_of(argument)));
    } else {
      inner.emplace_back(argument, registers_.take_temporary());
      assembler_.emit(Op::read_variable, inner.back().second);
    }
  }
  for (const auto& [argument, held_in] : inner) match(argument, held_in);
  assembler_.place(done);
}

void ClauseCompiler::unify(const Goal& goal) {
  Term left = goal.arguments[0];
  Term right = goal.arguments[1];
  // The left side becomes the register: a known variable if there is one, or else a new one.
  const auto preference = [&](Term term) { return !is_numbered(term) ? 0 : is_new(term) ? 1 : 2; };
  if (preference(right) > preference(left)) std::swap(left, right);
  if (is_new(left) && !mentions(right, left)) {
    const Word target = registers_.reserve(number_of(left));
    build(right, target);
    registers_.bear(number_of(left));
    return;
  }
  const Word source = operand(left);
  if (is_numbered(left) && !mentions(right, left) &&
      !variables_.needed_after(number_of(left), goal.position)) {
    registers_.release(source);
    registers_.take(source, Registers::temporary);
  }
  match(right, source);
}

// Where an instruction should put the value that `result` is to be unified with.
Word ClauseCompiler::result_register(Term result) {
  return is_new(result) ? registers_.bear(number_of(result)) : registers_.take_temporary();
}

void ClauseCompiler::deliver(Term result, Word source) {
  if (registers_.holder(source) == Registers::temporary) match(result, source);
}

}  // namespace hornet::detail
