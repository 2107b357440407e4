// mistake.hpp: what is wrong with a clause's text, and where.
//
// stdlib/system/syntax_messages.pl has the wording for each kind.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "term/heap.hpp"

namespace hornet::detail {

struct Mistake {
  std::string_view formal;  // the argument of syntax_error/1, as in SWI-Prolog
  std::string_view kind;    // finer, such as missing_comma
  std::size_t from = 0;     // the bytes to mark
  std::size_t to = 0;
};

// Where a text begins in its source. Lines count from 1, and columns from 0.
struct TextOrigin {
  Term source = atom::nil;  // a file's name, a stream, or [] for a text that stands alone
  std::size_t line = 1;
  std::size_t column = 0;
};

// Throws as error(syntax_error(Formal), syntax(Kind, span(Source, Line, Column, Length, Text))).
// Text is that line, as a string. Column and Length count its characters, Column from 0.
PrologError syntax_error(Heap& heap, const Mistake& mistake, std::string_view text,
                         const TextOrigin& origin = {});

}  // namespace hornet::detail
