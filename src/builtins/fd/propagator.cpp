#include "builtins/fd/propagator.hpp"

namespace hornet::detail::fd {

std::span<const Kind> kinds() {
  using enum Event;
  static constexpr auto all = std::to_array<Kind>({
      {"equal", "clivi", equal, bounds},
      {"unequal", "clivi", unequal, bounds},
      {"at_most", "clivi", at_most, bounds},
      {"differ", "cli", differ, value},
      {"apart", "vivi", apart, bounds},

      {"*", "vvv", product, any_change},
      {"//", "vvv", truncated_quotient, bounds},
      {"div", "vvv", floored_quotient, bounds},
      {"mod", "vvv", residue, bounds},
      {"rem", "vvv", remainder, bounds},
      {"^", "vvv", power, any_change},
      {"abs", "vv", absolute, any_change},
      {"min", "vvv", minimum, bounds},
      {"max", "vvv", maximum, bounds},
      {"function", "tlv", function, value},

      {"member", "vdv", member, any_change},
      {"element", "vlv", element, any_change, true},
      {"table", "lt", table, any_change, true},
      {"goal", "ttl", goal, any_change, true},

      {"all_different", "li", all_different, value},
      {"all_distinct", "l", all_distinct, any_change, true, true},
      {"cardinality", "lcl", cardinality, any_change, true},
  });
  return all;
}

}  // namespace hornet::detail::fd
