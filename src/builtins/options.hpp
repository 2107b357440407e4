// options.hpp: lists of options, and the atoms that stand for the values of an enumeration.
#pragma once

#include <algorithm>
#include <string_view>

#include "machine/args.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {

// In the order of an enumeration's values.
using Words = std::span<const std::string_view>;

template <class Enumeration>
std::optional<Enumeration> try_choice(const Heap& heap, Term word, Words words) {
  const auto found =
      word.is_atom() ? std::ranges::find(words, heap.text(word.atom())) : words.end();
  if (found == words.end()) return std::nullopt;
  return static_cast<Enumeration>(found - words.begin());
}

template <class Enumeration>
Enumeration to_choice(const Heap& heap, Term word, std::string_view domain, Words words) {
  if (const auto choice = try_choice<Enumeration>(heap, to_atom(word), words)) return *choice;
  throw domain_error(domain, word);
}

template <class Enumeration>
Term choice_term(Heap& heap, Enumeration value, Words words) {
  return heap.atom(words[static_cast<std::size_t>(value)]);
}

inline Term boolean_term(bool value) { return value ? atom::true_ : atom::false_; }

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
