// predicates.hpp: the way into the solver behind library(clpfd).
#pragma once

namespace hornet::detail {

class Machine;

void define_fd_builtins(Machine& machine);

}  // namespace hornet::detail
