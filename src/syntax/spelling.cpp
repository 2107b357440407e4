// spelling.cpp: quoted text, variable names and numbers, as they are written.
#include "syntax/spelling.hpp"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

#include "syntax/characters.hpp"
#include "term/big_integer.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {

namespace {

std::string float_text(double value) {
  if (std::isnan(value)) return "1.5NaN";
  if (std::isinf(value)) return value < 0 ? "-1.0Inf" : "1.0Inf";
  const double size = std::abs(value);
  const bool is_plain = size == 0 || (size >= 1e-4 && size < 1e15);
  std::array<char, 32> digits{};
  char* end = std::to_chars(digits.begin(), digits.end(), value,
                            is_plain ? std::chars_format::fixed : std::chars_format::scientific)
                  .ptr;
  std::string text(digits.begin(), end);
  const std::size_t exponent = std::min(text.find('e'), text.size());
  if (!is_plain && text[exponent + 2] == '0') text.erase(exponent + 2, 1);
  if (text.find('.') == std::string::npos) text.insert(exponent, ".0");
  return text;
}

}  // namespace

std::string quoted_text(std::string_view text, char quote, bool standard) {
  constexpr std::string_view control_letters = "abtnvfr";  // from \a on
  std::string out(1, quote);
  while (!text.empty()) {
    const char32_t code = take_character(text);
    const CharacterClass kind = classify(code);
    if (code == '\\' || code == static_cast<char32_t>(quote)) {
      out += {standard ? static_cast<char>(code) : '\\', static_cast<char>(code)};
    } else if (code >= '\a' && code <= '\r') {
      out += {'\\', control_letters[code - '\a']};
    } else if (kind == CharacterClass::invisible ||
               (kind == CharacterClass::layout && code != ' ')) {
      const std::uint32_t number = code;
      out += standard ? fmt::format("\\{:o}\\", number) : fmt::format("\\x{:X}\\", number);
    } else {
      append_character(out, code);
    }
  }
  return out += quote;
}

std::string letter_name(std::size_t number) {
  constexpr std::size_t letters = 26;
  std::string name(1, static_cast<char>('A' + number % letters));
  return number < letters ? name : name + std::to_string(number / letters);
}

std::string integer_text(Term integer, int radix) {
  const IntegerView value(integer);
  std::string text(mpz_sizeinbase(value.get(), std::abs(radix)) + 2, '\0');
  mpz_get_str(text.data(), radix, value.get());
  text.resize(text.find('\0'));
  return text;
}

std::string number_text(Term number) {
  if (number.is_small()) return std::to_string(number.small_value());
  return number.is_float() ? float_text(number.float_value()) : integer_text(number, 10);
}

}  // namespace hornet::detail
