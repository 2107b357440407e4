// text_terms.hpp: the four kinds of term that can stand for a text.
#pragma once

#include "term/heap.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {

enum class TextKind : std::uint8_t { codes, chars, atom, string };
inline constexpr std::array<std::string_view, 4> text_kind_words{"codes", "chars", "atom",
                                                                 "string"};

// The tail is for codes and chars.
inline Term make_text(Heap& heap, TextKind kind, std::string_view text, Term tail = atom::nil) {
  if (kind == TextKind::string) return heap.string(text);
  if (kind == TextKind::atom) {
    return text.size() == 1 ? heap.atoms.character(text.front()) : heap.atom(text);
  }
  if (text.empty()) return tail;
  Term* const first = heap.top;
  heap.require(2 * count_characters(text));
  Term* cell = first;
  for (; !text.empty(); cell += 2) {
    const char32_t code = take_character(text);
    cell[0] = kind == TextKind::codes ? Term::small(code) : heap.atoms.character(code);
    cell[1] = Term::pointer(Tag::list, cell + 2);
  }
  cell[-1] = tail;
  heap.top = cell;  // only now, since making an atom may throw
  return Term::pointer(Tag::list, first);
}

}  // namespace hornet::detail
