// allocator.hpp: sets malloc up for a process that is Hornet's alone. An embedded engine does not.
#pragma once

namespace hornet::detail {

// Call it after the engine has reserved its own addresses.
void tune_allocator();

}  // namespace hornet::detail
