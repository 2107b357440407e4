// completion.hpp: what Tab does at the prompt.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "machine/args.hpp"

namespace hornet::detail {

struct Completion {
  std::string addition;  // what all the choices go on with
  std::vector<std::string> choices;
};

// For the text before the cursor: a file's name inside quotes, `[` or `consult(`, and otherwise a
// predicate's.
Completion complete_text(Machine& machine, std::string_view text);

// As lines of at most that width. A long list is cut, with a count of the rest.
std::string in_columns(const std::vector<std::string>& words, std::size_t width);

}  // namespace hornet::detail
