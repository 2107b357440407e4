// iso_predicates.hpp: the predicates that a program may not define.
#pragma once

#include <cstddef>
#include <string_view>

namespace hornet::detail {

// Those of ISO/IEC 13211-1 with its corrigenda, and the few more that SWI-Prolog marks as ISO.
bool is_iso_predicate(std::string_view name, std::size_t arity);

}  // namespace hornet::detail
