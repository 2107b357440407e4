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
  bool follows_slash = false;
  // A quote that conversion made does not stop conversion (ISO 8.14.5.4).
  char32_t made_quote = 0;
  for (std::string_view rest = text.substr(offset); !rest.empty();) {
    const char32_t original = take_character(rest);
    const auto entry = map.find(original);
    const char32_t code = entry == map.end() ? original : entry->second;
    append_character(converted, code);
    if (made_quote != 0) {
      if (code == made_quote) made_quote = 0;
      continue;
    }

    Input in(rest, true);
    if (opens_code(converted)) {
      accept<rest_of_code>(in);
    } else if (code != original && (code == '\'' || code == '"')) {
      made_quote = code;
    } else if (code == '\'') {
      accept<rest_of_quoted<'\''>>(in);
    } else if (code == '"') {
      accept<rest_of_quoted<'"'>>(in);
    } else if (code == '%') {
      accept<scanned<take_line>>(in);
    } else if (code == '*' && follows_slash) {
      accept<until<sor<string<'*', '/'>, eof>>>(in);
    }
    converted.append(rest.data(), in.current());
    rest = in.rest();
    follows_slash = code == '/';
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
