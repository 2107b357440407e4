// functions.hpp: the table of evaluable functions, by name.
#pragma once

#include "arithmetic/evaluate.hpp"

namespace hornet::detail {

// One name, with its meaning at each arity that has one.
struct Function {
  std::string_view name;
  Term (*constant)(Heap&) = nullptr;
  UnaryFunction unary = nullptr;
  BinaryFunction binary = nullptr;
  Term (*ternary)(Heap&, Term, Term, Term) = nullptr;

  [[nodiscard]] bool has_arity(std::size_t arity) const;
};

// Null if the name has no meaning at that arity.
const Function* find_function(const Heap& heap, Functor functor);

}  // namespace hornet::detail
