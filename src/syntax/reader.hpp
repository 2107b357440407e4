// reader.hpp: reads one clause from UTF-8 text. All offsets count bytes from the text's start.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string_view>

#include "syntax/operators.hpp"
#include "syntax/text_terms.hpp"
#include "term/heap.hpp"

namespace hornet::detail {

inline constexpr std::size_t max_nesting = 12000;  // of brackets

using CharacterMap = std::map<char32_t, char32_t>;

struct ReadOptions {
  Atom module = atom::user;  // whose operators apply
  TextKind double_quotes = TextKind::string;
  TextKind back_quotes = TextKind::codes;
  const CharacterMap* conversion = nullptr;  // of char_conversion/2
  bool standard = false;                     // ISO syntax and nothing more; set it from Heap::iso
  bool positions = false;                    // fill in ReadResult::positions
  bool full_stop_optional = false;           // the end of the text ends the clause too
  bool more_may_follow = false;              // the text is only what a stream has delivered so far
  // The text is a program: after a mistake, indentation may tell where the next clause begins.
  bool program = false;
};

enum class ReadStatus : std::uint8_t {
  term,
  end_of_text,  // only layout was left; the term is end_of_file
  incomplete,   // only with more_may_follow: read again from the same offset, with more text
  mistake,
};

struct Mistake {
  // The argument of syntax_error/1. stdlib/diagnostics/syntax_errors.pl has the wording for each.
  Term cause = atom::nil;
  std::size_t from = 0;  // the bytes to mark
  std::size_t to = 0;
};

struct ReadResult {
  ReadStatus status = ReadStatus::term;
  Term term = atom::end_of_file;
  Term positions = atom::nil;  // as read_term/2's subterm_positions, but in bytes
  std::size_t start = 0;       // of the first token
  std::size_t end = 0;         // just past the full stop: where to read on, also after a mistake
  Mistake mistake;
};

struct NamedVariable {
  std::string_view name;  // lies in the text that was read
  Term variable;
  std::size_t occurrences;
};

// Keeps its buffers from one clause to the next.
class Reader {
 public:
  Reader(Heap& heap, const Operators& operators);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  ~Reader();

  ReadResult read(std::string_view text, std::size_t offset, const ReadOptions& options);

  // Of the latest clause, in order of first appearance, without `_`.
  [[nodiscard]] std::span<const NamedVariable> variables() const;
  // The same as a list of Name = Variable: all, or those that occur once (`_Name` included).
  Term variable_names();
  Term singletons();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Throws as error(syntax_error(Cause), Context).
PrologError mistake_error(Heap& heap, const Mistake& mistake, Term context);
// With the context string(Text, CharactersBefore).
PrologError mistake_error(Heap& heap, const Mistake& mistake, std::string_view text);

// For number_codes/2, atom_number/2 and their kin: layout, a sign, a number and nothing after it.
std::optional<Term> parse_number(Heap& heap, std::string_view text);

}  // namespace hornet::detail
