#include "machine/instructions/loop.hpp"

namespace hornet::detail {

void interpret_checked(Machine& machine) { interpret<true>(machine); }

}  // namespace hornet::detail
