#include "builtins/format_numbers.hpp"

#include <charconv>
#include <climits>

#include "arithmetic/operations.hpp"
#include "syntax/spelling.hpp"

namespace hornet::detail {

std::string decimal_text(Term integer, std::size_t decimals, Grouping grouping) {
  std::string digits = number_text(integer);
  if (decimals == 0 && grouping.digits == 0) return digits;
  std::string text = digits.starts_with('-') ? "-" : "";
  digits.erase(0, text.size());
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  const std::size_t whole = digits.size() - decimals;
  for (std::size_t index = 0; index < whole; ++index) {
    const bool starts_group = grouping.digits > 0 && (whole - index) % grouping.digits == 0;
    if (index > 0 && starts_group) text += grouping.separator;
    text += digits[index];
  }
  return decimals == 0 ? text : text + '.' + digits.substr(whole);
}

std::string radix_text(Term integer, std::int64_t radix, bool is_upper_case) {
  if (radix < 2 || radix > 36) throw domain_error("radix", Term::small(radix));
  const int base = static_cast<int>(radix);
  return integer_text(integer, is_upper_case ? -base : base);
}

std::string real_text(Heap& heap, Term number, char style, std::size_t digits) {
  if (number.is_integer() && style == 'f') {
    return number_text(number) + (digits > 0 ? "." : "") + std::string(digits, '0');
  }
  constexpr std::size_t longest_whole_part = 320;
  if (digits > INT_MAX - longest_whole_part) throw representation_error("precision");
  const double value = to_float(heap, number);
  const std::chars_format format = style == 'e'   ? std::chars_format::scientific
                                   : style == 'f' ? std::chars_format::fixed
                                                  : std::chars_format::general;
  std::string text(digits + longest_whole_part, '\0');
  const std::to_chars_result end = std::to_chars(text.data(), text.data() + text.size(), value,
                                                 format, static_cast<int>(digits));
  text.resize(end.ptr - text.data());
  return text;
}

}  // namespace hornet::detail
