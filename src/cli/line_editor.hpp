// line_editor.hpp: the prompt on a terminal: editing, history, completion and Ctrl-C.
#pragma once

#include "hornet/hornet.hpp"
#include "machine/args.hpp"

namespace hornet::detail {

// Thrown out of the machine, past every catch/3, at the second Ctrl-C during one query: the program
// may have caught the first.
struct Abandon {};

// Defines '$edit_query'/2, and makes Ctrl-C interrupt the engine's machine. Both must last.
void attach_line_editor(Engine& engine, Machine& machine);

}  // namespace hornet::detail
