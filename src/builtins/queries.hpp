// queries.hpp: where a typed query ends.
#pragma once

#include <optional>
#include <string_view>

#include "machine/args.hpp"

namespace hornet::detail {

// The offset just past the first query's full stop, or nothing if more text is needed. A query
// with a syntax error has an end too.
std::optional<std::size_t> query_end(Machine& machine, std::string_view text);

}  // namespace hornet::detail
