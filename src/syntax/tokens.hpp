// tokens.hpp: the grammar of tokens (ISO 6.4), with SWI-Prolog's additions marked `extended`.
//
// The first character or two select the rule, so no token is read twice. The rules only find where
// a token ends; literals.hpp gives its value.
#pragma once

#include <tao/pegtl/ascii.hpp>
#include <tao/pegtl/memory_input.hpp>
#include <tao/pegtl/parse.hpp>
#include <tao/pegtl/rules.hpp>

#include "syntax/characters.hpp"
#include "syntax/literals.hpp"
#include "term/utf8.hpp"

namespace hornet::detail::grammar {

using namespace tao::pegtl;

struct Input : memory_input<tracking_mode::lazy, eol::lf, const char*> {
  Input(std::string_view text, bool is_standard)
      : memory_input(text.data(), text.size(), ""), standard(is_standard) {}

  [[nodiscard]] std::string_view rest() const { return {current(), size()}; }
  void advance_to(const char* place) { bump_in_this_line(place - current()); }

  bool standard;
};

// A rule that is a function from the remaining text to what it leaves of it.
template <bool (*take)(std::string_view&)>
struct scanned : success {
  static bool match(Input& in) {
    std::string_view rest = in.rest();
    if (!take(rest)) return false;
    in.advance_to(rest.data());
    return true;
  }
};

template <CharacterClass lowest, CharacterClass highest>
bool take_class(std::string_view& text) {
  if (text.empty()) return false;
  const CharacterClass kind = classify(take_character(text));
  return kind >= lowest && kind <= highest;
}

template <CharacterClass lowest, CharacterClass highest = lowest>
struct of_class : scanned<take_class<lowest, highest>> {};

struct is_standard : success {
  static bool match(Input& in) { return in.standard; }
};

template <class... Rules>
struct extended : seq<not_at<is_standard>, Rules...> {};

// --- Layout ---

inline bool take_line(std::string_view& text) {
  text.remove_prefix(std::min(text.find('\n'), text.size()));
  return true;
}

// A loop with a count, since comments may nest to any depth.
inline bool take_nested_comment(std::string_view& text) {
  std::size_t at = 0;
  for (std::size_t depth = 1; depth > 0;) {
    const std::size_t slash = text.find('/', at);
    if (slash == std::string_view::npos) return false;
    const bool closes = slash > at && text[slash - 1] == '*';
    const bool opens = !closes && text.substr(slash).starts_with("/*");
    depth += static_cast<int>(opens) - static_cast<int>(closes);
    at = slash + 1;
  }
  text.remove_prefix(at);
  return true;
}

struct blank_character : of_class<CharacterClass::layout> {};
struct line_comment : seq<one<'%'>, scanned<take_line>> {};
struct comment_open : string<'/', '*'> {};
struct block_comment
    : seq<comment_open,
          if_then_else<is_standard, until<string<'*', '/'>>, scanned<take_nested_comment>>> {};
struct layout : star<sor<blank_character, line_comment, block_comment>> {};
struct full_stop : seq<one<'.'>, at<sor<blank_character, one<'%'>, eof>>> {};

// --- Quoted text ---

struct numeric_escape : seq<sor<seq<one<'x'>, plus<xdigit>>, plus<odigit>>, opt<one<'\\'>>> {};
struct any_character : of_class<CharacterClass::small, CharacterClass::invisible> {};
struct escape : seq<one<'\\'>, sor<numeric_escape, any_character>> {};

template <char quote>
struct quoted : seq<one<quote>, star<sor<not_one<quote, '\\'>, escape, two<quote>>>, one<quote>> {};

// --- Names and variables ---

struct word_character : of_class<CharacterClass::small, CharacterClass::continuation> {};
struct word : seq<of_class<CharacterClass::small>, star<word_character>> {};
struct variable : seq<of_class<CharacterClass::capital>, star<word_character>> {};
struct symbols
    : seq<not_at<full_stop>, not_at<comment_open>, plus<of_class<CharacterClass::symbol>>> {};
struct bare_name : sor<word, symbols, one<'!', ';'>> {};
struct quoted_name : quoted<'\''> {};
struct double_quoted : quoted<'"'> {};
struct back_quoted : quoted<'`'> {};

// --- Numbers ---

struct character_code
    : seq<string<'0', '\''>,
          sor<two<'\''>, extended<one<'\''>>, seq<string<'\\', 'u'>, rep<4, xdigit>>,
              seq<string<'\\', 'U'>, rep<8, xdigit>>, seq<not_at<string<'\\', '\n'>>, escape>,
              seq<not_at<one<'\'', '\\'>>, any_character>>> {};

template <class Digit>
struct grouped : seq<plus<Digit>, star<extended<one<'_'>, star<space>, plus<Digit>>>> {};

struct prefixed_integer
    : seq<one<'0'>, sor<seq<one<'x'>, grouped<xdigit>>,  //
                        seq<one<'o'>, grouped<odigit>>, seq<one<'b'>, grouped<one<'0', '1'>>>>> {};

// Such as 16'ff. Which letters are digits depends on the radix.
inline bool take_radix_integer(std::string_view& text) {
  int radix = 0;
  std::size_t at = 0;
  for (; at < 2 && at < text.size() && digit_value(text[at]) < 10; ++at) {
    radix = 10 * radix + digit_value(text[at]);
  }
  if (!text.substr(at).starts_with('\'') || radix < 2 || radix > max_radix) return false;
  const std::size_t first = ++at;
  while (at < text.size() && digit_value(text[at]) < radix) ++at;
  text.remove_prefix(at);
  return at > first;
}

struct thousands : extended<one<' '>, rep<3, digit>, not_at<word_character>> {};
struct exponent : seq<one<'e', 'E'>, opt<one<'+', '-'>>, plus<digit>> {};
struct special_float : extended<sor<string<'I', 'n', 'f'>, string<'N', 'a', 'N'>>> {};
struct fraction : seq<one<'.'>, plus<digit>, opt<sor<exponent, special_float>>> {};
struct decimal : seq<grouped<digit>, opt<sor<fraction, extended<exponent>, plus<thousands>>>> {};
struct number
    : seq<at<digit>,
          sor<character_code, prefixed_integer, extended<scanned<take_radix_integer>>, decimal>> {};

// Advances the input if the rule matches there.
template <class Rule>
bool accept(Input& in) {
  return parse<Rule, nothing, normal, apply_mode::nothing, rewind_mode::required>(in);
}

}  // namespace hornet::detail::grammar
