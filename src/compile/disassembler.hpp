// disassembler.hpp: bytecode as text, for --dump-code.
#pragma once

#include <functional>
#include <string>

#include "compile/code.hpp"

namespace hornet::detail {

struct Spelling {
  std::function<std::string(Term)> term;
  std::function<Functor(const Predicate&)> callee;
};

// One instruction a line, after its offset. A `+` marks those that run fused with the one before.
std::string disassemble(Heap& heap, const Code& code, const Spelling& spelling);

}  // namespace hornet::detail
