// text.hpp: the one conversion between terms and text, behind every predicate that takes text.
//
// All functions take dereferenced terms.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/text_terms.hpp"

namespace hornet::detail {

// UTF-8 that is borrowed from an atom or a string where it can be. Valid until the built-in
// returns.
class Text {
 public:
  Text(const Heap& heap, Atom name)
      : borrowed_(heap.text(name)), length_(heap.atoms.length(name)), stamp_(name) {}
  explicit Text(Term string);
  explicit Text(std::string&& owned);

  [[nodiscard]] std::string_view view() const { return stamp_ ? borrowed_ : owned_; }
  operator std::string_view() const { return view(); }
  [[nodiscard]] std::string str() const { return std::string(view()); }
  [[nodiscard]] std::size_t length() const { return length_; }  // in characters
  [[nodiscard]] bool is_ascii() const { return length_ == view().size(); }
  // Of borrowed text: tells it from other text that has stood at the same address.
  [[nodiscard]] std::optional<Term> stamp() const { return stamp_; }

 private:
  std::string_view borrowed_;
  std::string owned_;
  std::size_t length_;
  std::optional<Term> stamp_;
};

// Which terms count as text.
enum class Accept : std::uint8_t {
  atomic,  // atoms, strings and numbers
  any,     // those, and lists of codes or characters; [] is the atom
  list,    // the same, but [] is the empty list
};

std::optional<Text> try_text(Heap& heap, Term term, Accept accept = Accept::any);
// Raises the error that says why the term is not text. A type error names `type`.
Text to_text(Heap& heap, Term term, Accept accept = Accept::any, std::string_view type = "text");
// For the standard's predicates, which take only atoms under the flag iso.
Text atom_text(Heap& heap, Term term, Accept accept, std::string_view type);

// The text of a list of codes or chars, or nothing if it is not yet instantiated enough. Raises
// the errors of ISO 8.16. Without the flag iso, either kind of list will do, and so will a string.
std::optional<Text> list_text(Heap& heap, Term list, TextKind kind);

// Where with_output_to/2 and format/3 put text: atom(A), string(S), codes(Cs), codes(Cs, Tail),
// chars(Cs) or chars(Cs, Tail).
struct TextSink {
  TextKind kind;
  Term result;
  Term tail;
};
std::optional<TextSink> try_sink(const Heap& heap, Term term);

// The character of a one-character atom.
std::optional<char32_t> try_character(const Heap& heap, Term term);
char32_t to_character(const Heap& heap, Term term);
bool is_character_code(Term term);
char32_t to_character_code(const Heap& heap, Term term);
// From a code, or a text of one character.
char32_t to_any_character(const Heap& heap, Term term);

}  // namespace hornet::detail
