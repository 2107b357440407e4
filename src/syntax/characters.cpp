// characters.cpp: character classes beyond ASCII, from Unicode's general categories.
#include "syntax/characters.hpp"

#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

using enum CharacterClass;

template <class Test>
bool all_characters(std::string_view text, Test test) {
  while (!text.empty()) {
    if (!test(classify(take_character(text)))) return false;
  }
  return true;
}

}  // namespace

char32_t last_character(std::string_view text) {
  std::size_t last = text.size() - 1;
  while (last > 0 && !starts_character(text[last])) --last;
  text.remove_prefix(last);
  return take_character(text);
}

bool is_typographic_quote(char32_t code) {
  return (code >= U'‘' && code <= U'‟') || code == U'´' || code == U'′' || code == U'″';
}

CharacterClass classify_wide(char32_t code) {
  constexpr char32_t byte_order_mark = 0xFEFF;
  if (code == byte_order_mark) return layout;
  if (is_typographic_quote(code)) return punctuation;
  switch (utf8proc_category(static_cast<utf8proc_int32_t>(code))) {
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_NL: return small;
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LT: return capital;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ME:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_PC: return continuation;
    case UTF8PROC_CATEGORY_ZS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP: return layout;
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_CS:
    case UTF8PROC_CATEGORY_CO:
    case UTF8PROC_CATEGORY_CN: return invisible;
    default: return symbol;
  }
}

bool is_variable_name(std::string_view text) {
  return !text.empty() && classify(take_character(text)) == capital &&
         all_characters(text, continues_word);
}

bool needs_quotes(std::string_view name) {
  if (name.empty()) return true;
  std::string_view rest = name;
  switch (classify(take_character(rest))) {
    case small: return !all_characters(rest, continues_word);
    case symbol:
      return name == "." || name.starts_with("/*") ||
             !all_characters(rest, [](CharacterClass kind) { return kind == symbol; });
    default: return name != "[]" && name != "{}" && name != "!" && name != ";";
  }
}

}  // namespace hornet::detail
