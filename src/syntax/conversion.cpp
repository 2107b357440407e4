// conversion.cpp: one character becomes one character, so places correspond by count.
#include "syntax/conversion.hpp"

#include "syntax/tokens.hpp"

namespace hornet::detail {
namespace {

using namespace grammar;

// What is left alone, after the character that opens it.
template <char quote>
struct rest_of_quoted : seq<star<sor<not_one<quote, '\\'>, escape>>, opt<one<quote>>> {};
struct rest_of_code : sor<two<'\''>, escape, any_character> {};

bool opens_code(std::string_view text) {
  if (!text.ends_with("0'")) return false;
  text.remove_suffix(2);
  return text.empty() || !continues_word(classify(static_cast<unsigned char>(text.back())));
}

}  // namespace

std::string convert_characters(std::string_view text, std::size_t offset, const CharacterMap& map) {
  std::string converted(text.substr(0, offset));
  for (std::string_view rest = text.substr(offset); !rest.empty();) {
    char32_t code = take_character(rest);
    if (const auto entry = map.find(code); entry != map.end()) code = entry->second;
    append_character(converted, code);

    Input in(rest, true);
    if (opens_code(converted)) {
      accept<rest_of_code>(in);
    } else if (code == '\'') {
      accept<rest_of_quoted<'\''>>(in);
    } else if (code == '"') {
      accept<rest_of_quoted<'"'>>(in);
    } else if (code == '%') {
      accept<scanned<take_line>>(in);
    } else if (converted.ends_with("/*")) {
      accept<until<string<'*', '/'>>>(in);
    }
    converted.append(rest.data(), in.current());
    rest = in.rest();
  }
  return converted;
}

std::size_t unconverted_offset(std::string_view text, std::string_view converted,
                               std::size_t offset) {
  std::string_view rest = text;
  for (std::size_t count = count_characters(converted.substr(0, offset)); count > 0; --count) {
    take_character(rest);
  }
  return text.size() - rest.size();
}

}  // namespace hornet::detail
