// continuations.hpp: delimited continuations, for tabling and for reset/3 and shift/1.
//
// A continuation is a list of frames, outermost first, each a term of its code's address and its
// live slots. It can be copied and stored like any term.
#pragma once

#include "machine/machine.hpp"

namespace hornet::detail {

// Takes the frames up to the newest delimiter whose ball unifies, and returns from that delimiter.
bool suspend(Machine& machine, Term ball);

// Pushes the frames, so that the running built-in returns into them. Their cuts go to `level`.
void resume(Machine& machine, Term continuation, const ChoicePoint* level);

}  // namespace hornet::detail
