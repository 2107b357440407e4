#include "machine/instructions/loop.hpp"

namespace hornet::detail {

void interpret_plain(Machine& machine) { interpret<false>(machine); }

}  // namespace hornet::detail
