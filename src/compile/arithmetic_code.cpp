// arithmetic_code.cpp: the code of expressions and tests.
//
// Each function becomes one instruction on registers. An operand that turns out to be no number is
// evaluated by that instruction, so whatever the compiler does not know is simply built as a term.
#include <utility>

#include "arithmetic/evaluate.hpp"
#include "compile/clause_compiler.hpp"

namespace hornet::detail {
namespace {

Op instruction_for(Atom name) {
  switch (name) {
    case atom::plus: return Op::add;
    case atom::minus: return Op::subtract;
    case atom::star: return Op::multiply;
    case atom::slash_slash: return Op::integer_divide;
    case atom::mod: return Op::modulo;
    case atom::bit_and: return Op::bit_and;
    case atom::bit_or: return Op::bit_or;
    case atom::shift_left: return Op::shift_left;
    case atom::shift_right: return Op::shift_right;
    default: return Op::apply_binary;
  }
}

}  // namespace

// So that an error can name the variable that was not a number.
void ClauseCompiler::note_operands(Term left, Term right) {
  const auto place = [&](Term term) {
    return is_numbered(term) ? variables_[number_of(term)].place : 0;
  };
  Site site = site_;
  site.operands = {place(left), place(right)};
  assembler_.note(site);
}

// With `delivers`, this is the whole right side of that is/2, and is evaluated in any case.
Word ClauseCompiler::value(Term expression, const Goal* delivers) {
  const std::size_t arity = expression.is_structure() ? expression.arity() : 0;
  const UnaryFunction unary = arity == 1 ? find_unary(heap_, expression.name()) : nullptr;
  const BinaryFunction binary = arity == 2 ? find_binary(heap_, expression.name()) : nullptr;
  const bool applies = unary != nullptr || binary != nullptr;
  if (!applies && (delivers == nullptr || expression.is_number())) return operand(expression);

  Op op = binary != nullptr  ? instruction_for(expression.name())
          : unary != nullptr ? Op::apply_unary
                             : Op::evaluate;
  Term left = applies ? expression.arg(0) : expression;
  Term right = binary != nullptr ? expression.arg(1) : atom::nil;
  if (op == Op::add && left.is_small()) std::swap(left, right);
  if (op == Op::add && right.is_small()) op = Op::add_small;
  if (op == Op::subtract && right.is_small()) op = Op::subtract_small;
  const bool two_registers = binary != nullptr && op != Op::add_small && op != Op::subtract_small;

  const Word first = value(left);
  const Word second = two_registers ? value(right) : first;
  registers_.release_temporary(first);
  registers_.release_temporary(second);
  const bool bears = delivers != nullptr && is_new(delivers->arguments[0]);
  if (bears) {
    for_each_variable(expression, [&](std::size_t variable) {
      registers_.release_if_dead(variable, delivers->position);
    });
  }
  const Word result = bears ? result_register(delivers->arguments[0]) : registers_.take_temporary();

  note_operands(left, right);
  if (two_registers) {
    assembler_.emit(op, first, second, result, binary);
  } else if (binary != nullptr) {
    assembler_.emit(op, first, right, result);
  } else {
    assembler_.emit(op, first, result, unary);
  }
  return result;
}

void ClauseCompiler::test(const Goal& goal, Label otherwise) {
  Term left = goal.arguments.front();
  Term right = goal.arguments.back();
  Word set = goal.set;
  const bool numeric = goal.op == Op::test_numbers;
  if (numeric && left.is_small()) {
    std::swap(left, right);
    set = orders::mirrored(set);
  }
  const Word first = numeric ? value(left) : operand(left);
  if (goal.op == Op::test_type) {
    assembler_.emit(goal.op, first, set, otherwise);
  } else if (numeric && right.is_small()) {
    note_operands(left, right);
    assembler_.emit(Op::test_small, first, right, set, otherwise);
  } else {
    const Word second = numeric ? value(right) : operand(right);
    note_operands(left, right);
    if (set != 0) {
      assembler_.emit(goal.op, first, second, set, otherwise);
    } else {
      assembler_.emit(goal.op, first, second, otherwise);
    }
    registers_.release_temporary(second);
  }
  registers_.release_temporary(first);
}

}  // namespace hornet::detail
