// term_options.hpp: the option lists of read_term/2,3 and write_term/2,3.
#pragma once

#include <algorithm>
#include <string_view>

#include "term/inspect.hpp"

namespace hornet::detail {

// Calls `take(name, value)` for each Name(Value) or Name = Value, which returns whether it knows
// the option. As in SWI-Prolog, an unknown one is an error only under the flag iso.
template <class Take>
void for_each_term_option(Heap& heap, Term list, std::string_view domain, Take take) {
  const std::vector<Term> options = list_items(list);
  if (std::ranges::any_of(options, &Term::is_variable)) throw instantiation_error();
  for (const Term option : options) {
    const bool is_equation = !heap.iso && option.is(atom::equals, 2) && option.arg(0).is_atom();
    if (!is_equation && (!option.is_compound() || option.arity() != 1)) {
      throw domain_error(domain, option);
    }
    const Atom name = is_equation ? option.arg(0).atom() : option.name();
    bool is_known = false;
    try {
      is_known = take(heap.text(name), option.arg(option.arity() - 1));
    } catch (const PrologError& error) {
      if (!heap.iso || error.name == "instantiation_error") throw;
    }
    if (!is_known && heap.iso) throw domain_error(domain, option);
  }
}

}  // namespace hornet::detail
