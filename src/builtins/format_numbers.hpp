// format_numbers.hpp: numbers as the directives of format/2 show them.
#pragma once

#include <string>

#include "term/heap.hpp"

namespace hornet::detail {

struct Grouping {
  std::size_t digits = 0;  // in each group; 0 for no groups
  char separator = ',';
};

// An integer, with a point before its last `decimals` digits.
std::string decimal_text(Term integer, std::size_t decimals, Grouping grouping);
std::string radix_text(Term integer, std::int64_t radix, bool is_upper_case);
// The style is e, f or g, as in C. Under f, an integer of any size is exact.
std::string real_text(Heap& heap, Term number, char style, std::size_t digits);

}  // namespace hornet::detail
