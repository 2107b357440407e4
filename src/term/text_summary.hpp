// text_summary.hpp: what the last cell of a string's box holds, so that indexing need not scan it.
//
// It is a small integer that depends on the text alone: the number of characters and, if they
// are not all ASCII, some bits of a hash.
#pragma once

#include <functional>
#include <string_view>

#include "term/term.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {

inline constexpr int summary_length_bits = 35;  // more than any heap holds

inline Term summarize_text(std::string_view text) {
  const std::size_t length = count_characters(text);
  const std::size_t hash = length == text.size() ? 0 : std::hash<std::string_view>()(text);
  return Term::small(static_cast<std::int64_t>(hash << summary_length_bits | length));
}

inline Term text_summary(Term string) {
  return string.address()[string.address()->box_cells() - 1];
}

inline std::size_t string_length(Term string) {
  return text_summary(string).small_value() & ((std::int64_t{1} << summary_length_bits) - 1);
}

}  // namespace hornet::detail
