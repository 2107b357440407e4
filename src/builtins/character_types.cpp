// character_types.cpp: classes and case of characters, by Unicode and never by the locale.

#include <utf8proc.h>

#include <array>
#include <optional>

#include "builtins/text.hpp"
#include "machine/args.hpp"
#include "syntax/characters.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

using Code = std::int32_t;
using MaybeCode = std::optional<Code>;

constexpr Code end_code = -1;

bool in_categories(Code code, utf8proc_category_t first, utf8proc_category_t last) {
  const utf8proc_category_t category = utf8proc_category(code);
  return category >= first && category <= last;
}

Code to_lower(Code code) { return utf8proc_tolower(code); }
// The capital of ß is hardly ever what is meant.
Code to_upper(Code code) { return code == U'ß' ? code : utf8proc_toupper(code); }

bool is_ascii(Code code) { return code >= 0 && code < 0x80; }
bool is_digit(Code code) { return code >= '0' && code <= '9'; }
bool is_decimal(Code code) { return utf8proc_category(code) == UTF8PROC_CATEGORY_ND; }
bool is_alpha(Code code) {
  return in_categories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO) ||
         (in_categories(code, UTF8PROC_CATEGORY_MC, UTF8PROC_CATEGORY_NL) && !is_digit(code));
}
bool is_alnum(Code code) { return is_digit(code) || is_alpha(code); }
bool is_lower(Code code) { return utf8proc_category(code) == UTF8PROC_CATEGORY_LL; }
bool is_upper(Code code) { return utf8proc_category(code) == UTF8PROC_CATEGORY_LU; }
bool is_control(Code code) { return utf8proc_category(code) == UTF8PROC_CATEGORY_CC; }
bool is_space(Code code) {
  if (is_ascii(code)) return code == ' ' || (code >= '\t' && code <= '\r');
  const bool is_no_break = code == 0xA0 || code == 0x2007 || code == 0x202F;
  return in_categories(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP) && !is_no_break;
}
bool is_print(Code code) {
  return utf8proc_category(code) != UTF8PROC_CATEGORY_CN && !is_control(code);
}
bool is_graph(Code code) { return is_print(code) && !is_space(code); }
bool is_one_of(Code code, std::string_view members) {
  return is_ascii(code) && members.find(static_cast<char>(code)) != std::string_view::npos;
}
bool has_class(Code code, CharacterClass kind) { return code >= 0 && classify(code) == kind; }

MaybeCode provided(bool condition, Code value) {
  return condition ? MaybeCode(value) : std::nullopt;
}
MaybeCode digit_weight(Code code) { return provided(is_digit(code), code - '0'); }
MaybeCode hex_weight(Code code) {
  return is_one_of(code, "abcdefABCDEF") ? to_lower(code) - 'a' + 10 : digit_weight(code);
}
MaybeCode closing_bracket(Code code) {
  return provided(is_one_of(code, "([{"), code == '(' ? ')' : code + 2);
}

Code opening_bracket(Code code) { return code == ')' ? '(' : code - 2; }
Code digit_of(Code weight) { return weight < 10 ? '0' + weight : 'a' + weight - 10; }
MaybeCode own_code(Code code) { return provided(is_character_code(Term::small(code)), code); }

// A type has a test or, if it takes an argument, the functions to that and back.
struct CharacterType {
  std::string_view name;
  bool (*test)(Code) = nullptr;
  MaybeCode (*argument)(Code) = nullptr;
  Code (*inverse)(Code) = nullptr;
  bool argument_is_character = false;
};

constexpr std::array<CharacterType, 33> types{{
    {"alpha", is_alpha},
    {"alnum", is_alnum},
    {"digit", is_digit},
    {"space", is_space},
    {"white", [](Code code) { return is_one_of(code, " \t"); }},
    {"upper", is_upper},
    {"lower", is_lower},
    {"punct", [](Code code) { return is_graph(code) && !is_alnum(code); }},
    {"csym", [](Code code) { return is_alnum(code) || code == '_'; }},
    {"csymf", [](Code code) { return is_alpha(code) || code == '_'; }},
    {"digit", nullptr, digit_weight, digit_of},
    {"xdigit", nullptr, hex_weight, digit_of},
    {"upper", nullptr, [](Code code) { return provided(is_upper(code), to_lower(code)); }, to_upper,
     true},
    {"lower", nullptr, [](Code code) { return provided(is_lower(code), to_upper(code)); }, to_lower,
     true},
    {"to_lower", nullptr, [](Code code) { return provided(code >= 0, to_upper(code)); }, to_lower,
     true},
    {"to_upper", nullptr, [](Code code) { return provided(code >= 0, to_lower(code)); }, to_upper,
     true},
    {"paren", nullptr, closing_bracket, opening_bracket, true},
    {"code", nullptr, own_code, [](Code code) { return code; }},
    {"graph", is_graph},
    {"print", is_print},
    {"ascii", is_ascii},
    {"cntrl", is_control},
    {"decimal", is_decimal},
    {"end_of_line", [](Code code) { return code >= '\n' && code <= '\r'; }},
    {"newline", [](Code code) { return code == '\n'; }},
    {"end_of_file", [](Code code) { return code == end_code; }},
    {"period", [](Code code) { return is_one_of(code, ".?!"); }},
    {"quote", [](Code code) { return is_one_of(code, "'\"`"); }},
    {"prolog_var_start", [](Code code) { return has_class(code, CharacterClass::capital); }},
    {"prolog_atom_start", [](Code code) { return has_class(code, CharacterClass::small); }},
    {"prolog_symbol", [](Code code) { return has_class(code, CharacterClass::symbol); }},
    {"prolog_identifier_continue",
     [](Code code) { return code >= 0 && continues_word(classify(code)); }},
    {"decimal", nullptr, digit_weight, digit_of},
}};

// One call of char_type/2 or code_type/2. The state is the next character or type to try.
class TypeQuery {
 public:
  TypeQuery(Args args, TextKind kind) : args_(args), heap_(args.heap()), kind_(kind) {}

  [[nodiscard]] bool solve() const {
    if (args_[1].is_variable()) return each_type(code_of(args_.bound(0)));
    const CharacterType& type = named_type(args_[1]);
    const MaybeCode given = type.test == nullptr ? given_argument(type) : std::nullopt;
    const bool maps_all = type.name.starts_with("to_");
    if (!args_[0].is_variable()) {
      const Code code = code_of(args_[0]);
      if (given) return type.argument(code) == given || (maps_all && type.inverse(*given) == code);
      return holds(type, code) && unify_argument(type, code);
    }
    if (!given) return each_character(type);
    const Code code = type.inverse(*given);
    return (maps_all || type.argument(code) == given) && args_.unify(0, term_of(code));
  }

 private:
  [[nodiscard]] const CharacterType& named_type(Term term) const {
    if (term.is_callable()) {
      const std::string_view name = heap_.text(term.name());
      for (const CharacterType& type : types) {
        if (type.name == name && term.arity() == (type.test != nullptr ? 0 : 1)) return type;
      }
    }
    throw type_error("char_type", term);
  }

  [[nodiscard]] Code code_of(Term term) const {
    if (term == atom::end_of_file || term == Term::small(end_code)) return end_code;
    return static_cast<Code>(to_any_character(heap_, term));
  }

  [[nodiscard]] MaybeCode given_argument(const CharacterType& type) const {
    const Term term = args_[1].arg(0);
    const bool is_given =
        type.argument_is_character ? !term.is_variable() : is_character_code(term);
    return is_given ? MaybeCode(code_of(term)) : std::nullopt;
  }

  [[nodiscard]] Term term_of(Code code) const {
    if (kind_ == TextKind::codes) return Term::small(code);
    return code == end_code ? atom::end_of_file : heap_.atoms.character(code);
  }

  static bool holds(const CharacterType& type, Code code) {
    return type.test != nullptr ? type.test(code) : type.argument(code).has_value();
  }

  [[nodiscard]] Term argument_term(const CharacterType& type, Code code) const {
    const Code value = type.argument(code).value_or(0);
    return type.argument_is_character ? term_of(value) : Term::small(value);
  }

  [[nodiscard]] bool unify_argument(const CharacterType& type, Code code) const {
    return type.test != nullptr || args_.unify(args_[1].arg(0), argument_term(type, code));
  }

  [[nodiscard]] bool each_type(Code code) const {
    std::vector<Term> solutions;
    for (const CharacterType& type : types) {
      if (!holds(type, code)) continue;
      solutions.push_back(type.test != nullptr
                              ? Term(heap_.atom(type.name))
                              : heap_.compound(type.name, {argument_term(type, code)}));
    }
    return args_.unify_each(args_[1], solutions);
  }

  [[nodiscard]] bool each_character(const CharacterType& type) const {
    const bool is_small_set =
        type.inverse == digit_of || type.test == is_digit || type.test == is_ascii;
    const Code last = is_small_set ? 0x7F : max_code_point;
    const auto next = [&](Code code) {
      while (code <= last && !(holds(type, code) && (code == end_code || own_code(code)))) ++code;
      return code;
    };
    const Code code =
        args_.is_retry() ? static_cast<Code>(args_.state().small_value()) : next(end_code);
    if (code > last) return false;
    if (const Code after = next(code + 1); after <= last) args_.retry_with(Term::small(after));
    return args_.unify(0, term_of(code)) && unify_argument(type, code);
  }

  Args args_;
  Heap& heap_;
  TextKind kind_;
};

// char_type(?Char, ?Type): Char is of Type, such as alpha, alnum, digit(Weight), space, punct,
// upper(Lower), lower(Upper), csym or end_of_line.
bool char_type(Args args) { return TypeQuery(args, TextKind::chars).solve(); }

// code_type(?Code, ?Type): as char_type/2, for character codes.
bool code_type(Args args) { return TypeQuery(args, TextKind::codes).solve(); }

// upcase_atom(+Text, -Atom): Atom is Text in upper case.
// downcase_atom(+Text, -Atom): Atom is Text in lower case.
// string_upper(+Text, -String): String is Text in upper case.
// string_lower(+Text, -String): String is Text in lower case.
template <TextKind kind, Code (*change)(Code)>
bool change_case(Args args) {
  Heap& heap = args.heap();
  const Text text = to_text(heap, args[0], Accept::atomic, "atomic");
  std::string changed;
  for (std::string_view rest = text; !rest.empty();) {
    append_character(changed, change(static_cast<Code>(take_character(rest))));
  }
  if (const std::optional<Text> given = try_text(heap, args[1])) return given->view() == changed;
  return args.unify(1, make_text(heap, kind, changed));
}

// '$single_spaced'(+Text, -String)
bool single_spaced(Args args) {
  const Text text = to_text(args.heap(), args[0], Accept::list);
  std::string result;
  bool is_after_space = false;
  for (std::string_view rest = text; !rest.empty();) {
    const char32_t code = take_character(rest);
    const bool is_blank = is_space(static_cast<Code>(code));
    if (!is_blank && is_after_space && !result.empty()) result += ' ';
    if (!is_blank) append_character(result, code);
    is_after_space = is_blank;
  }
  return args.unify(1, args.heap().string(result));
}

}  // namespace

void define_character_type_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"char_type", 2, char_type, Determinism::nondet},
                               {"code_type", 2, code_type, Determinism::nondet},
                               {"upcase_atom", 2, change_case<TextKind::atom, to_upper>},
                               {"downcase_atom", 2, change_case<TextKind::atom, to_lower>},
                               {"string_upper", 2, change_case<TextKind::string, to_upper>},
                               {"string_lower", 2, change_case<TextKind::string, to_lower>},
                               {"$single_spaced", 2, single_spaced},
                           });
}

}  // namespace hornet::detail
