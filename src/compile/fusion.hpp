// fusion.hpp: runs of instructions that execute with a single dispatch; fusions.def lists them.
//
// Fusing changes only the first opcode of a run. The others stay in place, so a jump into the
// middle works, and whatever reads code sees plain instructions through plain_op(). A run goes on
// as onward() says, so it may pass through a jump.
//
// A part of a run may be *fed*: one of its operands is then known to be the register that an
// earlier part has just filled or tested, so the value need not be fetched or tested again.
#pragma once

#include <span>

#include "compile/instruction.hpp"

namespace hornet::detail {

inline constexpr std::size_t no_operand = most_operands;
inline constexpr std::size_t longest_run = 7;

struct Part {
  constexpr Part(Op op = Op::stop, std::uint8_t fed = no_operand) : op(op), fed(fed) {}

  Op op;
  std::uint8_t fed;
};

constexpr Part fed(Op op, std::uint8_t operand = 0) { return {op, operand}; }

// The operand whose register feeds the parts after this one.
constexpr std::size_t feeder_of(Op op) {
  if (op == Op::switch_list || op == Op::switch_structure) return 0;
  const Format& format = format_of(op);
  for (std::size_t index = 0; index < format.count; ++index) {
    if (format.kinds[index] == Operand::Out) return index;
  }
  return no_operand;
}

// What a fused opcode stands for. Empty for a plain one.
std::span<const Part> parts_of(Op op);

// The instruction at this address, seen through any fusion.
inline Op plain_op(const Word* at) {
  const auto op = static_cast<Op>(*at);
  return *at < formats.size() ? op : parts_of(op).front().op;
}

// Gives each instruction the opcode of the longest listed run that starts with it.
void fuse(std::span<Word> code);

}  // namespace hornet::detail
