// attributes.hpp: attributes of variables, for solvers written in C++. Terms come dereferenced.
#pragma once

#include <optional>

#include "machine/args.hpp"

namespace hornet::detail {

std::optional<Term> find_attribute(Term term, Atom module);
void put_attribute(Machine& machine, Term variable, Atom module, Term value);

}  // namespace hornet::detail
