// selection.hpp: the code that picks which clauses of a static predicate to try.
//
// It is a small decision tree. Each node asks one question about the arguments, binding nothing,
// and each answer rules out some clauses. Only where several are left is a choice point made.
#pragma once

#include <span>

#include "compile/assembler.hpp"
#include "compile/requirements.hpp"

namespace hornet::detail {

struct CompiledClause {
  std::size_t start;  // its first instruction in Section::clauses
  Requirements requirements;
};

void emit_selection(Assembler& assembler, Code& code, std::span<const CompiledClause> clauses,
                    Word arity);

}  // namespace hornet::detail
