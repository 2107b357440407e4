// syntax_state.hpp: an engine's operators and reader flags, and reading and writing under them.
#pragma once

#include <string>
#include <string_view>

#include "machine/args.hpp"
#include "syntax/operators.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"

namespace hornet::detail {

inline bool is_priority(Term term) {
  return term.is_small() && term.small_value() >= 0 && term.small_value() <= max_priority;
}

class SyntaxState : public Service {
 public:
  explicit SyntaxState(Machine& machine);

  // The options that the flags ask for.
  [[nodiscard]] ReadOptions read_options(Atom module = atom::user) const;
  // The one term in a text, with or without a full stop. Throws the syntax error. Afterwards
  // `reader` has the variables' names.
  Term parse(std::string_view text, Atom module = atom::user);
  std::string text(Term term, const WriteOptions& options = writeq_style) {
    return term_text(heap, operators, term, options);
  }
  // Whose operators a built-in reads with: its caller's, or those of `user` for a library.
  [[nodiscard]] Atom reading_module(Atom caller) const {
    return operators.is_isolated(caller) ? atom::user : caller;
  }
  // op/3 with all its checks, for dereferenced terms. Names may be qualified by another module.
  void declare_operators(Atom module, Term priority, Term type, Term names);

  Heap& heap;
  Operators operators;
  Reader reader;
  CharacterMap conversions;

  // The flags of the same names.
  QuotedAs double_quotes = QuotedAs::string;
  QuotedAs back_quotes = QuotedAs::codes;
  bool char_conversion = false;
};

}  // namespace hornet::detail
