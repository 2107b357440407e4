// body.hpp: which terms can be the body of a clause (ISO 7.6.2).
#pragma once

#include "term/heap.hpp"

namespace hornet::detail {

// Whether every goal in it is callable or a variable.
bool is_body(Term term);

// The term, with each variable that stands for a goal wrapped in call/1, and ; for each bar. Raises
// a type error if it is no body.
Term to_body(Heap& heap, Term term);

}  // namespace hornet::detail
