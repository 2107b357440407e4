// characters.hpp: the part that each character plays in names, and which names need quotes.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace hornet::detail {

// The first four may continue a word.
enum class CharacterClass : std::uint8_t {
  small,         // starts an atom; letters that have no case too
  capital,       // starts a variable; `_` too
  digit,         // 0 to 9
  continuation,  // accents, and the digits of other scripts
  symbol,
  layout,
  punctuation,  // brackets, quotes and the other characters that stand alone
  invisible,    // control characters, and those that Unicode does not assign
};

inline constexpr auto ascii_classes = [] {
  using enum CharacterClass;
  std::array<CharacterClass, 128> classes{};
  const auto assign = [&](std::string_view characters, CharacterClass kind) {
    for (const unsigned char character : characters) classes[character] = kind;
  };
  classes.fill(invisible);
  assign("abcdefghijklmnopqrstuvwxyz", small);
  assign("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", capital);
  assign("0123456789", digit);
  assign("#$&*+-./:<=>?@^~\\", symbol);
  assign(" \t\n\v\f\r", layout);
  assign("!,;|()[]{}%'\"`", punctuation);
  return classes;
}();

CharacterClass classify_wide(char32_t code);

inline CharacterClass classify(char32_t code) {
  return code < ascii_classes.size() ? ascii_classes[code] : classify_wide(code);
}

inline bool continues_word(CharacterClass kind) { return kind <= CharacterClass::continuation; }

// The text must not be empty.
char32_t last_character(std::string_view text);

bool is_typographic_quote(char32_t code);
bool is_variable_name(std::string_view text);
bool needs_quotes(std::string_view name);

}  // namespace hornet::detail
