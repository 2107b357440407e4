// inspect.hpp: questions about one term. All end on cyclic terms, and are linear on shared ones.
#pragma once

#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

bool is_ground(Heap& heap, Term term);
bool is_cyclic(Heap& heap, Term term);
// In order of first appearance.
std::vector<Term> term_variables(Heap& heap, Term term);
// The compounds in the term as a tree, counted no further than `most`.
std::size_t tree_size(Term term, std::size_t most);

// Where a run of list cells ends. The tail is [] for a list, a variable for a partial list, and a
// list cell for a cyclic one.
struct ListEnd {
  std::size_t length;
  Term tail;
};
ListEnd skip_list(Term list);

// The dereferenced items. Raises the ISO error for a partial list or anything else that is no list.
std::vector<Term> list_items(Term list);

}  // namespace hornet::detail
