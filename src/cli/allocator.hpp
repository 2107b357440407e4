// allocator.hpp: puts malloc on huge pages, in a process that is Hornet's alone.
//
// Page faults are much of the cost of starting, of loading facts, of findall/3 and of tabling. The
// addresses taken here cost no memory until they are used. An embedded engine leaves malloc alone.
#pragma once

namespace hornet::detail {

// A short stretch, before anything else is allocated.
void start_on_huge_pages();
// A long one, once the engine has the addresses that it needs.
void extend_huge_pages();

}  // namespace hornet::detail
