// flags.hpp: the Prolog flags.
//
// A flag that steers C++ lives in the field that it steers, and is only named here. The others are
// kept as terms, once they have been set.
#pragma once

#include <string_view>

#include "machine/args.hpp"
#include "syntax/reader.hpp"

namespace hornet::detail {

// Such as "0.1.0".
std::string_view hornet_version();

// As set_prolog_flag/2, with its errors.
void set_flag(Machine& machine, std::string_view name, Term value);

// For a value of the flag double_quotes.
QuotedAs quoted_as(Heap& heap, Term value);

}  // namespace hornet::detail
