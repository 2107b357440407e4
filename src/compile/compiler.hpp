// compiler.hpp: from stored clauses to bytecode.
#pragma once

#include <memory>
#include <span>

#include "compile/code.hpp"

namespace hornet::detail {

// What the compiler needs to know about the predicates that a clause calls.
class Linker {
 public:
  struct Callee {
    Predicate* predicate;
    bool redefined;       // the program has its own predicate of this name
    bool inline_builtin;  // deterministic, and written in C++
  };

  virtual Callee link(Atom module, Functor functor) = 0;

 protected:
  ~Linker() = default;
};

// How a stored clause is laid out: Head, (Head :- Body), or (Head => Body) with an optional guard.
enum class ClauseForm : std::uint8_t { fact, rule, matching_rule };

struct ClauseSource {
  std::span<const Term> cells;  // flattened
  ClauseForm form;
  std::uint64_t id;
};

struct CompileRequest {
  Heap& heap;
  Linker& linker;
  Predicate* predicate;
  Functor functor;
  Atom module;
  bool library;         // its goals are of no interest in error messages
  Word meta_arguments;  // to qualify on entry
};

// Whether a call of this built-in may compile to something other than a call.
bool may_be_inlined(Functor functor);

// Code that picks among the clauses, and runs them.
std::unique_ptr<Code> compile(const CompileRequest& request, std::span<const ClauseSource> clauses);

}  // namespace hornet::detail
