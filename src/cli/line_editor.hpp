// line_editor.hpp: the prompt on a terminal: editing, history, completion and Ctrl-C.
#pragma once

#include "machine/args.hpp"

namespace hornet::detail {

// Thrown out of the machine, past every catch/3, at the second Ctrl-C during one query: the program
// may have caught the first.
struct Abandon {};

// Defines '$edit_query'/2, and makes Ctrl-C interrupt the machine, which must last from then on.
void attach_line_editor(Machine& machine);

}  // namespace hornet::detail
