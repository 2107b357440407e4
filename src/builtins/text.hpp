// text.hpp: the one conversion between terms and text, behind every predicate that takes text.
//
// All functions take dereferenced terms.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "term/heap.hpp"

namespace hornet::detail {

// UTF-8 that is borrowed from an atom or a string where it can be. Valid until the built-in
// returns.
class Text {
 public:
  explicit Text(std::string_view borrowed) : borrowed_(borrowed) {}
  explicit Text(std::string&& owned) : owned_(std::move(owned)) {}

  [[nodiscard]] std::string_view view() const { return owned_.empty() ? borrowed_ : owned_; }
  operator std::string_view() const { return view(); }
  [[nodiscard]] std::string str() const { return std::string(view()); }

 private:
  std::string_view borrowed_;
  std::string owned_;
};

// Which terms count as text.
enum class Accept : std::uint8_t {
  atomic,  // atoms, strings and numbers
  any,     // those, and lists of codes or characters; [] is the atom
  list,    // the same, but [] is the empty list
};

std::optional<Text> try_text(Heap& heap, Term term, Accept accept = Accept::any);
// Raises the instantiation, type or representation error that says why the term is not text.
Text to_text(Heap& heap, Term term, Accept accept = Accept::any);

enum class TextKind : std::uint8_t { atom, string, codes, chars };

// The tail is for codes and chars.
Term make_text(Heap& heap, TextKind kind, std::string_view text, Term tail = atom::nil);

// The text of a list of exactly that kind, with the errors of ISO 8.16.
Text list_text(Heap& heap, Term list, TextKind kind);

// The character of a one-character atom.
std::optional<char32_t> try_character(const Heap& heap, Term term);
char32_t to_character(const Heap& heap, Term term);
bool is_character_code(Term term);
char32_t to_character_code(Term term);
// From a code, or a text of one character.
char32_t to_any_character(const Heap& heap, Term term);

}  // namespace hornet::detail
