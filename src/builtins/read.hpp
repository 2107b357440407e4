// read.hpp: reading a clause from a stream, through its look-ahead.
#pragma once

#include "builtins/syntax_state.hpp"
#include "io/stream.hpp"

namespace hornet::detail {

// Offsets count bytes in the stream's whole decoded text, but `positions` counts its characters.
struct StreamClause : ReadResult {
  StreamPosition position;       // of the first token, or of the mistake
  std::int64_t byte_offset = 0;  // of that place on the device; only with the option `positions`
};

// Fetches what it needs, and consumes the clause even if it has a mistake. Never `incomplete`.
StreamClause read_clause(SyntaxState& syntax, InputStream& stream, ReadOptions options);

}  // namespace hornet::detail
