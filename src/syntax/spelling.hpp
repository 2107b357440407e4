// spelling.hpp: the text of single tokens.
#pragma once

#include <string>
#include <string_view>

#include "term/term.hpp"

namespace hornet::detail {

// Between the quotes, and with escapes for whatever would not read back or could not be seen.
std::string quoted_text(std::string_view text, char quote, bool standard);

// A, B, ..., Z, A1, B1 and so on.
std::string letter_name(std::size_t number);

// Any number as write/1 shows it. A float has the fewest digits that read back the same.
std::string number_text(Term number);
// A negative radix asks for capital letters.
std::string integer_text(Term integer, int radix);

}  // namespace hornet::detail
