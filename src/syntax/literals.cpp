// literals.cpp: escape sequences (ISO 6.4.2.1), and numbers in all their notations.
#include "syntax/literals.hpp"

#include <gmp.h>

#include <gmpxx.h>
#include <charconv>
#include <cmath>
#include <limits>

#include "syntax/obstacle.hpp"
#include "term/big_integer.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

// Takes the characters of a quoted token off its text, one at a time.
class Unquoter {
 public:
  Unquoter(std::string_view text, char quote, bool standard)
      : text_(text), quote_(quote), standard_(standard) {}

  [[nodiscard]] bool at_end() const { return text_.empty(); }

  // Nothing for an escape that only continues the text on another line.
  std::optional<char32_t> next() {
    start_ = text_.data();
    const char32_t code = take_character(text_);
    if (code == '\\') return escape();
    if (code == static_cast<char32_t>(quote_)) skip(quote_);
    if (standard_ && code < ' ') refuse(Obstacle::illegal_character);
    return code;
  }

 private:
  std::optional<char32_t> escape() {
    if (digit_value(text_.front()) < 8) return closed_code(8);
    const char32_t letter = take_character(text_);
    switch (letter) {
      case 'a': return '\a';
      case 'b': return '\b';
      case 'f': return '\f';
      case 'n': return '\n';
      case 'r': return '\r';
      case 't': return '\t';
      case 'v': return '\v';
      case 'x': return closed_code(16);
      case '\\':
      case '\'':
      case '"':
      case '`': return letter;
      case '\r': skip('\n'); [[fallthrough]];
      case '\n': return standard_ ? std::nullopt : skip_all(" \t");
      default: return extended_escape(letter);
    }
  }

  std::optional<char32_t> extended_escape(char32_t letter) {
    switch (standard_ ? 0 : letter) {
      case 'e': return '\x1B';
      case 's': return ' ';
      case 'u': return code(16, 4, 4);
      case 'U': return code(16, 8, 8);
      case 'c': return skip_all(" \t\r\n");
      default: refuse(Obstacle::undefined_escape);
    }
  }

  char32_t closed_code(int radix) {
    const char32_t value = code(radix, 1, text_.size());
    if (!skip('\\') && standard_) refuse(Obstacle::undefined_escape);
    return value;
  }

  char32_t code(int radix, std::size_t fewest, std::size_t most) {
    char32_t value = 0;
    std::size_t digits = 0;
    for (; digits < most && !at_end() && digit_value(text_.front()) < radix; ++digits) {
      value = std::min<char32_t>(value * radix + digit_value(text_.front()), max_code_point + 1);
      text_.remove_prefix(1);
    }
    if (digits < fewest) refuse(Obstacle::undefined_escape);
    if (!utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(value))) {
      refuse(Obstacle::illegal_character_code);
    }
    return value;
  }

  bool skip(char wanted) {
    const bool found = text_.starts_with(wanted);
    if (found) text_.remove_prefix(1);
    return found;
  }

  std::optional<char32_t> skip_all(std::string_view blanks) {
    text_.remove_prefix(std::min(text_.find_first_not_of(blanks), text_.size()));
    return std::nullopt;
  }

  [[noreturn]] void refuse(Obstacle::Kind kind) const {
    throw Obstacle{kind, {start_, text_.data()}};
  }

  std::string_view text_;
  const char* start_ = nullptr;  // of the character being read
  char quote_;
  bool standard_;
};

std::string without_separators(std::string_view digits) {
  std::string plain(digits);
  std::erase_if(plain, [](char character) { return character == '_' || character <= ' '; });
  return plain;
}

Term integer_value(Heap& heap, std::string_view digits, int radix, bool negative) {
  heap.require(digits.size() / sizeof(Term));
  mpz_class value(without_separators(digits), radix);
  if (negative) value = -value;
  return integer_term(heap, value.get_mpz_t());
}

double float_value(std::string_view token) {
  if (token == "1.0Inf") return std::numeric_limits<double>::infinity();
  if (token.starts_with("1.") && token.ends_with("NaN")) return std::nan("");
  const std::string plain = without_separators(token);
  double value = 0;
  const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
  if (*end != '\0') throw Obstacle{Obstacle::illegal_number, token};
  if (error == std::errc{}) return value;
  const bool is_tiny = plain.find('-') != std::string::npos ||
                       (plain.starts_with("0.") && plain.find_first_of("eE") == std::string::npos);
  if (!is_tiny) throw Obstacle{Obstacle::float_overflow, token};
  return 0;
}

}  // namespace

Term number_value(Heap& heap, std::string_view token, bool negative, bool standard) {
  constexpr std::size_t small_digits = 18;
  const int sign = negative ? -1 : 1;
  std::int64_t leading = 0;
  std::size_t at = 0;
  for (; at < std::min(token.size(), small_digits) && digit_value(token[at]) < 10; ++at) {
    leading = 10 * leading + digit_value(token[at]);
  }
  if (at == token.size()) return Term::small(sign * leading);

  const std::string_view rest = token.substr(at + 1);
  switch (token[at]) {
    case 'x': return integer_value(heap, rest, 16, negative);
    case 'o': return integer_value(heap, rest, 8, negative);
    case 'b': return integer_value(heap, rest, 2, negative);
    case '\'': {
      if (leading != 0) return integer_value(heap, rest, static_cast<int>(leading), negative);
      const std::optional<char32_t> code = Unquoter(rest, '\'', standard).next();
      if (!code) throw Obstacle{Obstacle::illegal_number, token};
      return Term::small(sign * static_cast<std::int64_t>(*code));
    }
    default:
      if (token.find_first_of(".eE") != std::string_view::npos) {
        return heap.real(sign * float_value(token));
      }
      return integer_value(heap, token, 10, negative);
  }
}

std::string_view quoted_value(std::string_view token, bool standard, std::string& buffer) {
  const char quote = token.front();
  const std::string_view inside = token.substr(1, token.size() - 2);
  const auto is_special = [&](unsigned char byte) {
    return byte == '\\' || byte == quote || byte < ' ';
  };
  if (std::ranges::none_of(inside, is_special)) return inside;
  buffer.clear();
  for (Unquoter characters(inside, quote, standard); !characters.at_end();) {
    if (const std::optional<char32_t> code = characters.next()) append_character(buffer, *code);
  }
  return buffer;
}

}  // namespace hornet::detail
