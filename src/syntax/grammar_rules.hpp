// grammar_rules.hpp: turns grammar rules into clauses.
#pragma once

#include "term/heap.hpp"

namespace hornet::detail {

// Head --> Body, as a clause. Raises the ISO error for a rule that has no meaning.
Term translate_grammar_rule(Heap& heap, Term rule);

// The goal that holds when the body describes the list `before`, up to its tail `after`.
Term translate_grammar_body(Heap& heap, Term body, Term before, Term after);

}  // namespace hornet::detail
