// predicate.hpp: modules, and what a name and an arity mean in one.
//
// A module has one Predicate for each functor that it has ever defined, imported or called. The
// object lasts as long as the engine, so code refers to it directly and follows any redefinition.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "database/clause_list.hpp"

namespace hornet::detail {

class Args;

enum class Unknown : std::uint8_t { error, fail, warning };

struct Module {
  Atom name;
  Module* parent;        // where the search for a definition goes on; null for `system`
  bool library = false;  // part of Hornet: it may define what programs may not
  std::vector<Predicate*> predicates;
};

class Predicate {
 public:
  Predicate(Module& module, Functor functor) : functor(functor), module(module) {}

  // Has clauses, a declaration or C++ behind it, here and not by import.
  [[nodiscard]] bool is_own() const { return declared || builtin != nullptr || fixed != nullptr; }

  const Word* entry = nullptr;
  bool (*run)(Args) = nullptr;  // the built-in that it was last linked to, its own or another's
  const Functor functor;
  Module& module;

  bool (*builtin)(Args) = nullptr;
  Predicate* import = nullptr;  // by use_module
  const Word* fixed = nullptr;  // code of the machine's own
  bool declared = false;        // by a clause, or as dynamic, discontiguous or multifile
  bool nondeterministic = false;
  bool dynamic = false;
  bool discontiguous = false;
  bool multifile = false;
  bool matching_rules = false;  // defined with =>
  bool inlined = false;         // compiled code counts on the program not defining this
  Word meta_arguments = 0;      // the set of arguments that arrive as Module:Argument
  std::optional<StoredTerm> meta_declaration;
  Atom file = atom::nil;  // whose loading gave it its first clause

  // Calls of a tabled predicate go to its wrapper, which runs its clauses by calling its worker.
  Predicate* wrapper = nullptr;
  Predicate* worker = nullptr;
  Predicate* works_for = nullptr;  // of a worker

  ClauseList clauses;
  Code* code = nullptr;        // all the clauses, compiled; the database owns it
  std::array<Word, 8> stub{};  // the entry, when there is no such code
};

}  // namespace hornet::detail
