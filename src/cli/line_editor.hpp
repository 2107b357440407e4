// line_editor.hpp: the prompt on a terminal: editing, history, completion and Ctrl-C.
#pragma once

#include "machine/args.hpp"

namespace hornet::detail {

// Defines '$edit_query'/2, and makes Ctrl-C interrupt the machine, which must last from then on.
void attach_line_editor(Machine& machine);

}  // namespace hornet::detail
