// text_conversions.cpp: between atoms, strings, numbers, and lists of characters or codes.

#include <optional>

#include "builtins/text.hpp"
#include "io/encoding.hpp"
#include "machine/args.hpp"
#include "syntax/reader.hpp"
#include "syntax/spelling.hpp"
#include "term/inspect.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

bool unify_length(Args args, const Text& text) {
  if (args.heap().iso) args.expect_unbound_or_natural(1);
  if (!args[1].is_variable() && !args[1].is_integer()) throw type_error("integer", args[1]);
  return args.unify(1, Term::small(static_cast<std::int64_t>(text.length())));
}

// Relates a text to the list in the second argument.
bool unify_list(Args args, std::string_view text, TextKind kind) {
  Heap& heap = args.heap();
  if (!args[1].is_variable()) {
    const bool is_list = args[1].is_list_cell() || args[1].is_string();
    const std::optional<Text> given = heap.iso  ? list_text(heap, args[1], kind)
                                      : is_list ? try_text(heap, args[1])
                                                : std::nullopt;
    if (given) return given->view() == text;
  }
  return args.unify(1, make_text(heap, kind, text));
}

Text given_list(Args args, TextKind kind) {
  if (std::optional<Text> text = list_text(args.heap(), args[1], kind)) return std::move(*text);
  throw instantiation_error();
}

// atom_chars(?Atom, ?Chars): Chars is the list of the characters of Atom.
// atom_codes(?Atom, ?Codes): Codes is the list of the character codes of Atom.
template <TextKind kind>
bool relate_atom(Args args) {
  Heap& heap = args.heap();
  if (args[0].is_variable()) return args.unify(0, heap.atom(given_list(args, kind)));
  return unify_list(args, atom_text(heap, args[0], Accept::atomic, "atom"), kind);
}

// string_chars(?String, ?Chars): Chars is the list of the characters of String.
// string_codes(?String, ?Codes): Codes is the list of the character codes of String.
template <TextKind kind>
bool relate_string(Args args) {
  Heap& heap = args.heap();
  if (args[0].is_variable()) return args.unify(0, heap.string(given_list(args, kind)));
  return unify_list(args, to_text(heap, args[0], Accept::list), kind);
}

// number_chars(?Number, ?Chars): Chars spell Number. Other text is a syntax error.
// number_codes(?Number, ?Codes): Codes spell Number. Other text is a syntax error.
template <TextKind kind>
bool relate_number(Args args) {
  Heap& heap = args.heap();
  if (!args[0].is_variable() && !args[0].is_number()) throw type_error("number", args[0]);
  const std::optional<Text> text =
      args[1].is_variable() ? std::nullopt : list_text(heap, args[1], kind);
  if (!text) return args.unify(1, make_text(heap, kind, number_text(args.bound(0))));
  const std::optional<Term> number = parse_number(heap, *text);
  if (!number) throw syntax_error("illegal_number");
  return args.unify(0, *number);
}

// Unlike number_codes/2, this takes no layout or comment before the number.
std::optional<Term> parse_bare_number(Heap& heap, std::string_view text) {
  const std::size_t digit = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  if (digit >= text.size() || text[digit] < '0' || text[digit] > '9') return std::nullopt;
  return parse_number(heap, text);
}

// atom_length(+Atom, ?Length): Length is the number of characters in Atom.
bool atom_length(Args args) {
  return unify_length(args, atom_text(args.heap(), args[0], Accept::any, "text"));
}

// string_length(+Text, ?Length): Length is the number of characters in Text.
bool string_length(Args args) {
  return unify_length(args, to_text(args.heap(), args[0], Accept::list));
}

// char_code(?Char, ?Code): Code is the Unicode code of the one-character atom Char.
bool char_code(Args args) {
  Heap& heap = args.heap();
  if (args[0].is_variable()) {
    return args.unify(0, heap.atoms.character(to_character_code(heap, args[1])));
  }
  const char32_t code = to_character(heap, args[0]);
  if (!args[1].is_variable()) return to_character_code(heap, args[1]) == code;
  return args.unify(1, Term::small(code));
}

// atom_string(?Atom, ?String): the two have the same text.
bool atom_string(Args args) {
  Heap& heap = args.heap();
  const auto string = [&] { return to_text(heap, args[1], Accept::list, "string"); };
  if (args[0].is_variable()) return args.unify(0, heap.atom(string()));
  const Text text = to_text(heap, args[0], Accept::any, "atom");
  return args[1].is_variable() ? args.unify(1, heap.string(text)) : text.view() == string().view();
}

// text_to_string(+Text, -String): String has the text of an atom, a string, codes or chars.
bool text_to_string(Args args) {
  if (args[0].is_number()) throw type_error("text", args[0]);
  return args.unify(1, args.heap().string(to_text(args.heap(), args[0], Accept::list)));
}

// atom_number(?Atom, ?Number): Atom spells Number. Fails if it spells none.
bool atom_number(Args args) {
  Heap& heap = args.heap();
  if (args[0].is_variable()) {
    if (!args[1].is_number()) throw expected("number", args[1]);
    return args.unify(0, heap.atom(number_text(args[1])));
  }
  if (!args[0].is_atom() && !args[0].is_string()) throw type_error("atom", args[0]);
  const std::optional<Term> number = parse_bare_number(heap, to_text(heap, args[0]));
  return number && args.unify(1, *number);
}

// number_string(?Number, ?String): String spells Number. Fails if it spells none.
bool number_string(Args args) {
  Heap& heap = args.heap();
  if (args[1].is_variable()) {
    if (!args[0].is_number()) throw expected("number", args[0]);
    return args.unify(1, heap.string(number_text(args[0])));
  }
  const std::optional<Term> number = parse_bare_number(heap, given_list(args, TextKind::codes));
  return number && args.unify(0, *number);
}

// name(?Atomic, ?Codes): Codes spell Atomic, which is a number if they spell one.
bool name(Args args) {
  Heap& heap = args.heap();
  if (!args[0].is_variable()) {
    return unify_list(args, to_text(heap, args[0], Accept::atomic, "atomic"), TextKind::codes);
  }
  const Text text = given_list(args, TextKind::codes);
  const std::optional<Term> number = parse_bare_number(heap, text);
  return args.unify(0, number ? *number : heap.atom(text));
}

// string_bytes(?String, ?Bytes, +Encoding): Bytes is the list of the bytes of String in Encoding.
bool string_bytes(Args args) {
  Heap& heap = args.heap();
  const Encoding encoding = to_encoding(heap, args[2]);
  const bool decodes = args[0].is_variable();
  const Text given =
      decodes ? given_list(args, TextKind::codes) : to_text(heap, args[0], Accept::list);
  std::string bytes;
  for (std::string_view rest = given; !rest.empty();) {
    if (!encode_character(bytes, take_character(rest), decodes ? Encoding::octet : encoding)) {
      throw representation_error("encoding");
    }
  }
  if (decodes) return args.unify(0, heap.string(decode_text(bytes, encoding)));
  return args.unify(1, make_text(heap, TextKind::codes, decode_text(bytes, Encoding::octet)));
}

}  // namespace

void define_text_conversion_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"atom_length", 2, atom_length},
                               {"string_length", 2, string_length},
                               {"atom_chars", 2, relate_atom<TextKind::chars>},
                               {"atom_codes", 2, relate_atom<TextKind::codes>},
                               {"string_chars", 2, relate_string<TextKind::chars>},
                               {"string_codes", 2, relate_string<TextKind::codes>},
                               {"number_chars", 2, relate_number<TextKind::chars>},
                               {"number_codes", 2, relate_number<TextKind::codes>},
                               {"char_code", 2, char_code},
                               {"atom_string", 2, atom_string},
                               {"text_to_string", 2, text_to_string},
                               {"atom_number", 2, atom_number},
                               {"number_string", 2, number_string},
                               {"name", 2, name},
                               {"string_bytes", 3, string_bytes},
                           });
}

}  // namespace hornet::detail
