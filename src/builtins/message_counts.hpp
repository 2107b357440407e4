// message_counts.hpp: how many errors and warnings have been printed. The exit status follows them.
#pragma once

#include <cstdint>

#include "machine/args.hpp"

namespace hornet::detail {

struct MessageCounts : Service {
  std::int64_t errors = 0;
  std::int64_t warnings = 0;
  std::int64_t load_errors = 0;
  std::int64_t open_loads = 0;  // each lasts until its initialization goals have run
};

}  // namespace hornet::detail
