// fusion.hpp: runs of instructions that execute with a single dispatch; fusions.def lists them.
//
// Fusing changes only the first opcode of a run. The others stay in place, so a jump into the
// middle works, and whatever reads code sees plain instructions through plain_op(). A run goes on
// as onward() says, so it may pass through a jump.
#pragma once

#include <span>

#include "compile/instruction.hpp"

namespace hornet::detail {

// Gives each instruction the opcode of the longest listed run that starts with it.
void fuse(std::span<Word> code);

}  // namespace hornet::detail
