// syntax_fixture.hpp: a heap with a reader and a writer, for the tests of src/syntax/.
#pragma once

#include <string>

#include "syntax/reader.hpp"
#include "syntax/writer.hpp"

namespace hornet::detail {

struct SyntaxFixture {
  void declare(int priority, OperatorType type, std::string_view name) {
    operators.define(atom::user, heap.atom(name), {priority, type});
  }
  ReadResult read(std::string_view text) {
    return reader.read(text, 0, {.standard = heap.iso, .full_stop_optional = true});
  }
  std::string write(Term term, const WriteOptions& options = writeq_style) {
    return term_text(heap, operators, term, options);
  }
  // The term without operators, or the cause of the mistake after "error: ".
  std::string describe(const ReadResult& result) {
    if (result.status == ReadStatus::mistake) return "error: " + write(result.mistake.cause);
    return write(result.term, canonical_style);
  }
  std::string structure(std::string_view text) { return describe(read(text)); }
  std::string rewritten(std::string_view text, const WriteOptions& options = writeq_style) {
    const ReadResult result = read(text);
    return result.status == ReadStatus::term ? write(result.term, options) : describe(result);
  }

  Heap heap{std::size_t{256} << 20};
  Operators operators{heap.atoms};
  Reader reader{heap, operators};
};

inline std::string repeated(std::string_view text, std::size_t count) {
  std::string whole;
  while (count-- > 0) whole += text;
  return whole;
}

}  // namespace hornet::detail
