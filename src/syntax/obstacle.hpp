// obstacle.hpp: what is thrown, inside the reader, at the first place where a clause cannot go on.
//
// That is often later than the mistake itself, which diagnosis.hpp works out from it.
#pragma once

#include <cstdint>
#include <string_view>

namespace hornet::detail {

struct Obstacle {
  enum Kind : std::uint8_t {
    unexpected_token,
    operator_expected,
    operand_expected,
    operator_clash,
    argument_priority,
    operator_as_operand,
    too_deep,
    undefined_escape,
    illegal_character_code,
    illegal_character,
    illegal_number,
    float_overflow,
  };

  Kind kind;
  std::string_view where;  // lies in the text
};

}  // namespace hornet::detail
