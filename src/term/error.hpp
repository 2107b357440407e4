// error.hpp: how C++ raises a Prolog exception: `throw type_error("integer", culprit)`.
//
// The machine catches it, builds error(Formal, context(Predicate, Message)) and unwinds. Nothing
// is collected in between, so the terms inside stay valid.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "term/term.hpp"

namespace hornet::detail {

class Heap;

struct PrologError {
  // The formal term is name(words..., culprits...). With no name, the one culprit is the ball.
  std::string name;
  std::vector<std::string> words;
  std::vector<Term> culprits;
  std::string message;  // for the context, such as the system's reason for a failed call

  [[nodiscard]] PrologError because(std::string_view reason) const;
  [[nodiscard]] Term to_term(Heap& heap, std::optional<Functor> predicate) const;
};

PrologError instantiation_error();
PrologError uninstantiation_error(Term culprit);
PrologError type_error(std::string_view type, Term culprit);
PrologError domain_error(std::string_view domain, Term culprit);
PrologError existence_error(std::string_view kind, Term culprit);
PrologError permission_error(std::string_view action, std::string_view kind, Term culprit);
PrologError representation_error(std::string_view limit);
PrologError evaluation_error(std::string_view cause);
PrologError resource_error(std::string_view resource);
PrologError syntax_error(std::string_view cause);
PrologError formal_error(std::string_view name, std::vector<Term> arguments);
// An instantiation error for a variable, and a type error for anything else.
PrologError expected(std::string_view type, Term culprit);
// Throws the term as it is.
PrologError ball(Term term);

}  // namespace hornet::detail
