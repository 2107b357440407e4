// interpreter.hpp: runs bytecode from the machine's `pc` to a `stop`; see instructions/.
#pragma once

namespace hornet::detail {

class Machine;

void interpret_plain(Machine& machine);
void interpret_checked(Machine& machine);

}  // namespace hornet::detail
