// diagnosis.hpp: from where the reader was stopped to the likely mistake, and to the next clause.
#pragma once

#include "syntax/obstacle.hpp"
#include "syntax/reader.hpp"

namespace hornet::detail {

// For the clause whose first token is at `start`. The status is `mistake` or `incomplete`.
ReadResult diagnose(Heap& heap, std::string_view text, std::size_t start, const Obstacle& obstacle,
                    const ReadOptions& options);

}  // namespace hornet::detail
