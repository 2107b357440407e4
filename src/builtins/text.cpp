#include "builtins/text.hpp"

#include <utility>

#include "syntax/spelling.hpp"
#include "term/inspect.hpp"
#include "term/text_summary.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

TextKind kind_of_list(Term list) {
  return list.is_list_cell() && list.head().is_atom() ? TextKind::chars : TextKind::codes;
}

// Appends characters for as long as the list has them, and returns the rest of the list.
Term append_items(const Heap& heap, std::string& text, Term list, TextKind kind) {
  constexpr std::size_t suspect_length = 1024;  // only a list this long is tested for a cycle
  for (std::size_t count = 0; list.is_list_cell(); list = list.tail(), ++count) {
    if (count == suspect_length && skip_list(list).tail.is_list_cell()) break;
    const Term item = list.head();
    if (kind == TextKind::codes && is_character_code(item)) {
      const auto code = static_cast<char32_t>(item.small_value());
      code < 0x80 ? text.push_back(static_cast<char>(code)) : append_character(text, code);
    } else if (kind == TextKind::chars && item.is_atom() && heap.atoms.length(item.atom()) == 1) {
      text += heap.text(item.atom());
    } else {
      break;
    }
  }
  return list;
}

// For a list that is not text: raises an error unless binding variables could make it so.
void check_partial_text(const Heap& heap, Term list, TextKind kind) {
  const Term end = skip_list(list).tail;
  if (!end.is_variable() && end != atom::nil) throw type_error("list", list);
  for (; list.is_list_cell(); list = list.tail()) {
    if (list.head().is_variable()) continue;
    kind == TextKind::chars ? to_character(heap, list.head())
                            : to_character_code(heap, list.head());
  }
}

}  // namespace

Text::Text(Term string)
    : borrowed_(string.bytes()), length_(string_length(string)), stamp_(text_summary(string)) {}

Text::Text(std::string&& owned) : owned_(std::move(owned)), length_(count_characters(owned_)) {}

std::optional<Text> try_text(Heap& heap, Term term, Accept accept) {
  if (term.is_atom()) {
    return Text(heap, term == atom::nil && accept == Accept::list ? atom::empty : term.atom());
  }
  if (term.is_string()) return Text(term);
  if (term.is_number()) return Text(number_text(term));
  if (!term.is_list_cell() || accept == Accept::atomic) return std::nullopt;
  std::string text;
  if (append_items(heap, text, term, kind_of_list(term)) != atom::nil) return std::nullopt;
  return Text(std::move(text));
}

Text to_text(Heap& heap, Term term, Accept accept, std::string_view type) {
  if (std::optional<Text> text = try_text(heap, term, accept)) return std::move(*text);
  if (term.is_list_cell() && accept != Accept::atomic) {
    std::string start;
    const Term rest = append_items(heap, start, term, kind_of_list(term));
    if ((rest.is_list_cell() ? rest.head() : rest).is_variable()) throw instantiation_error();
  }
  throw expected(type, term);
}

Text atom_text(Heap& heap, Term term, Accept accept, std::string_view type) {
  if (term.is_atom()) return {heap, term.atom()};
  if (heap.iso) throw expected("atom", term);
  return to_text(heap, term, accept, type);
}

std::optional<Text> list_text(Heap& heap, Term list, TextKind kind) {
  if (list.is_string()) return Text(list);
  if (!heap.iso && list.is_list_cell() && list.head().is_atomic()) kind = kind_of_list(list);
  std::string text;
  if (append_items(heap, text, list, kind) == atom::nil) return Text(std::move(text));
  check_partial_text(heap, list, kind);
  return std::nullopt;
}

std::optional<TextSink> try_sink(const Heap& heap, Term term) {
  if (!term.is_structure() || term.arity() > 2) return std::nullopt;
  const Term tail = term.arity() == 2 ? term.arg(1) : atom::nil;
  if (term.is(atom::atom, 1)) return TextSink{TextKind::atom, term.arg(0), tail};
  if (term.is(atom::string, 1)) return TextSink{TextKind::string, term.arg(0), tail};
  if (heap.text(term.name()) == "codes") return TextSink{TextKind::codes, term.arg(0), tail};
  if (heap.text(term.name()) == "chars") return TextSink{TextKind::chars, term.arg(0), tail};
  return std::nullopt;
}

std::optional<char32_t> try_character(const Heap& heap, Term term) {
  if (!term.is_atom() || heap.atoms.length(term.atom()) != 1) return std::nullopt;
  std::string_view text = heap.text(term.atom());
  return take_character(text);
}

char32_t to_character(const Heap& heap, Term term) {
  if (const std::optional<char32_t> code = try_character(heap, term)) return *code;
  throw expected("character", term);
}

bool is_character_code(Term term) {
  if (!term.is_small()) return false;
  const std::int64_t code = term.small_value();
  const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
  return code >= 0 && code <= max_code_point && !is_surrogate;
}

char32_t to_character_code(const Heap& heap, Term term) {
  if (is_character_code(term)) return static_cast<char32_t>(term.small_value());
  if (!heap.iso) throw expected("character_code", term);
  throw term.is_integer() ? representation_error("character_code") : expected("integer", term);
}

char32_t to_any_character(const Heap& heap, Term term) {
  if (term.is_integer()) return to_character_code(heap, term);
  if (!term.is_string() || string_length(term) != 1) return to_character(heap, term);
  std::string_view text = term.bytes();
  return take_character(text);
}

}  // namespace hornet::detail
