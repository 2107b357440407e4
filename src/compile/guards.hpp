// guards.hpp: tries a clause without a choice point, where only tests lie before its cut.
//
// Such a guard binds nothing and overwrites no argument, so its failure has nothing to undo. It is
// copied into the selection code, where it can branch to whichever clauses are still possible.
#pragma once

#include "compile/assembler.hpp"

namespace hornet::detail {

// Takes the clause from this index in Section::clauses. The copy goes past the cut if it holds, and
// else to the code that is emitted next. Emits nothing, and returns false, if there is no guard.
bool emit_guard(Assembler& assembler, std::size_t start, Word arity);

}  // namespace hornet::detail
