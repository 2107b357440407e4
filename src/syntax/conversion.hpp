// conversion.hpp: char_conversion/2 (ISO 3.30), done on a copy of the text before it is read.
#pragma once

#include <string>
#include <string_view>

#include "syntax/reader.hpp"

namespace hornet::detail {

// Replaces the characters from the offset on, except those inside quotes.
std::string convert_characters(std::string_view text, std::size_t offset, const CharacterMap& map);

// The same place in the original, whose characters may have other sizes.
std::size_t unconverted_offset(std::string_view text, std::string_view converted,
                               std::size_t offset);

}  // namespace hornet::detail
