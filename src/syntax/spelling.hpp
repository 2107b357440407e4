// spelling.hpp: the text of single tokens, for the writer.
#pragma once

#include <string>
#include <string_view>

namespace hornet::detail {

// Between the quotes, and with escapes for whatever would not read back or could not be seen.
std::string quoted_text(std::string_view text, char quote, bool standard);

// A, B, ..., Z, A1, B1 and so on.
std::string letter_name(std::size_t number);

}  // namespace hornet::detail
