#include "compile/guards.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t longest_guard = 16;

bool can_guard(const Instruction& instruction, Word arity) {
  const Op op = instruction.op;
  if (instruction.dropped) return op == Op::reserve;
  if (op != Op::put_constant && (op < Op::test_type || op > Op::apply_binary)) return false;
  const Format& format = format_of(op);
  for (std::size_t at = 0; at < format.count; ++at) {
    const std::uint64_t operand = instruction.operands[at];
    if (format.kinds[at] == Operand::Out && operand < arity) return false;
    if (format.kinds[at] == Operand::Label && static_cast<Label>(operand) != Label::none)
      return false;
  }
  return true;
}

}  // namespace

bool emit_guard(Assembler& assembler, std::size_t start, Word arity) {
  const std::vector<Instruction>& clauses = assembler.instructions(Section::clauses);
  std::size_t cut = start;
  while (cut - start < longest_guard && can_guard(clauses[cut], arity)) ++cut;
  if (clauses[cut].op != Op::neck_cut) return false;

  const Label otherwise = assembler.label();
  for (std::size_t index = start; index < cut; ++index) {
    Instruction& copy = assembler.repeat(index);
    const Format& format = format_of(copy.op);
    for (std::size_t at = 0; at < format.count; ++at) {
      if (format.kinds[at] == Operand::Label) copy.operands[at] = static_cast<Word>(otherwise);
    }
  }
  assembler.note({});
  assembler.emit(Op::jump, assembler.label_at(Section::clauses, cut + 1));
  assembler.place(otherwise);
  return true;
}

}  // namespace hornet::detail
