// literals.hpp: the values of number tokens and quoted tokens. A bad one throws an Obstacle.
#pragma once

#include <string>
#include <string_view>

#include "term/heap.hpp"

namespace hornet::detail {

inline constexpr int max_radix = 36;

// max_radix for a character that is no digit.
inline int digit_value(char character) {
  if (character >= '0' && character <= '9') return character - '0';
  const int letter = (character | ('a' - 'A')) - 'a';
  return letter >= 0 && letter < 26 ? 10 + letter : max_radix;
}

Term number_value(Heap& heap, std::string_view token, bool negative, bool standard);

// The text between the token's quotes. It lies in the token, or else in the buffer.
std::string_view quoted_value(std::string_view token, bool standard, std::string& buffer);

}  // namespace hornet::detail
