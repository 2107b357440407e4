// declarations.hpp: predicate indicators, as built-ins take them.
#pragma once

#include "machine/machine.hpp"

namespace hornet::detail {

struct Indicator {
  Atom module;
  Functor functor;
};

// Name/Arity or Name//Arity. A module may stand before the whole, or before the name.
Indicator to_indicator(Heap& heap, Atom context, Term qualified);
// The predicate of that very module, which need not be defined.
Predicate& indicated_predicate(Args args, std::size_t position);

inline Database& database_of(Args args) { return args.machine().database; }

}  // namespace hornet::detail
