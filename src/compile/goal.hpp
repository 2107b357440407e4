// goal.hpp: a clause on its way to bytecode.
//
// Control constructs have become choices and cuts, the goals that compile inline have been
// recognised, and every term is small enough for the compiler to recurse on it.
#pragma once

#include <optional>
#include <vector>

#include "compile/compiler.hpp"

namespace hornet::detail {

struct Goal;
using Sequence = std::vector<Goal>;

struct Branch {
  Sequence guard;             // tests that lead on to the next branch without a choice point
  bool tries = false;         // the body may fail into the next branch
  std::optional<Term> level;  // a variable for the level from before that choice point
  Sequence body;
  std::size_t last_position = 0;
};

struct Goal {
  enum class Kind : std::uint8_t {
    call,        // of `predicate`
    call_goal,   // call/N in `module`
    builtin,     // `predicate`, inline
    unify,       // the two arguments
    evaluate,    // is/2
    test,        // `op`, with `set`
    function,    // `op` of the first two arguments gives the third
    literal,     // the argument, a new variable, is a copy of `literal`
    get_choice,  // the argument is a new variable that stands for a level
    cut,         // `op`, to the level in the argument
    fail,
    choice,  // among `branches`
  };

  Kind kind;
  std::vector<Term> arguments{};  // dereferenced
  Op op{};
  Word set = 0;
  Predicate* predicate = nullptr;
  bool leaves_program = false;  // a call from a program's clause to what may be a library
  Atom module{};
  const StoredTerm* literal = nullptr;
  std::vector<Branch> branches{};
  Word place = 0;  // in the stored clause

  // Goals are numbered in the order of the text; a choice spans those inside it.
  std::size_t position = 0;
  std::size_t last_position = 0;
};

struct NormalClause {
  std::vector<Term> head;  // its arguments
  Sequence body;
  Term level;         // the variable that the clause's own cuts use
  const Term* cells;  // the instance of the stored clause, from which places count
};

// Builds on the heap. Large terms go to the code's literals.
NormalClause normalise(const CompileRequest& request, const ClauseSource& source, Code& code);

// The goal for a call that compiles to instructions of its own, if it is one.
std::optional<Goal> inline_goal(Functor functor);
// Whether it is a meta-predicate that unfolds into a choice, so that its goals are compiled too.
bool is_unfolded(Functor functor);

}  // namespace hornet::detail
