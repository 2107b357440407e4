// flags.hpp: what other files need of the Prolog flags.
#pragma once

#include "syntax/reader.hpp"

namespace hornet::detail {

// Such as "0.1.0".
std::string_view hornet_version();

// For a value of the flag double_quotes.
TextKind quoted_as(Heap& heap, Term value);

}  // namespace hornet::detail
