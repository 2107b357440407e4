// utf8.hpp: all text inside the engine is valid UTF-8; these step through it.
#pragma once

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <string>
#include <string_view>

namespace hornet::detail {

inline constexpr char32_t max_code_point = 0x10FFFF;

inline bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

inline std::size_t count_characters(std::string_view text) {
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  std::size_t count = 0;
  for (std::uint64_t word = 0; text.size() >= sizeof word; text.remove_prefix(sizeof word)) {
    std::memcpy(&word, text.data(), sizeof word);
    const std::uint64_t starts = (~word >> 7 | word >> 6) & each_byte;
    count += starts * each_byte >> 56;  // adds up the bytes
  }
  return count + std::count_if(text.begin(), text.end(), starts_character);
}

inline void append_character(std::string& text, char32_t code) {
  if (code < 0x80) return text.push_back(static_cast<char>(code));
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + size);
}

// Takes the first character off a text that is not empty. A stray byte stands for itself.
inline char32_t take_character(std::string_view& text) {
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
  utf8proc_int32_t code = bytes[0];
  const utf8proc_ssize_t size =
      code < 0x80 ? 1 : utf8proc_iterate(bytes, static_cast<utf8proc_ssize_t>(text.size()), &code);
  text.remove_prefix(size > 0 ? size : 1);
  return size > 0 ? code : bytes[0];
}

}  // namespace hornet::detail
