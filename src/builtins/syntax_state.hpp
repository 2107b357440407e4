// syntax_state.hpp: an engine's operators and reader flags, and reading and writing under them.
#pragma once

#include <string>
#include <string_view>

#include "io/stream.hpp"
#include "machine/args.hpp"
#include "syntax/operators.hpp"
#include "syntax/reader.hpp"
#include "syntax/writer.hpp"

namespace hornet::detail {

class SyntaxState : public Service {
 public:
  explicit SyntaxState(Machine& machine);

  // The options that the flags ask for.
  [[nodiscard]] ReadOptions read_options(Atom module = atom::user) const;
  // The next clause in the stream's look-ahead, which it fetches but does not consume.
  ReadResult read_ahead(InputStream& stream, ReadOptions options);
  // The one term in a text, with or without a full stop. Then `reader` has its variables' names.
  ReadResult read_whole(std::string_view text, Atom module);
  // The offset just past the first query's full stop, or nothing if more text is needed. A query
  // with a syntax error has an end too.
  std::optional<std::size_t> query_end(std::string_view text);

  std::string text(Term term, const WriteOptions& options = writeq_style) {
    return term_text(heap, operators, term, options);
  }
  // Whose operators a built-in reads with: its caller's, or those of `user` for a library.
  [[nodiscard]] Atom reading_module(Atom caller) const {
    return operators.is_isolated(caller) ? atom::user : caller;
  }

  Heap& heap;
  Operators operators;
  Reader reader;
  CharacterMap conversions;

  // The flags of the same names.
  TextKind double_quotes = TextKind::string;
  TextKind back_quotes = TextKind::codes;
  bool char_conversion = false;
};

// Whether the program defines portray/1.
bool has_portray_hook(Machine& machine);

}  // namespace hornet::detail
