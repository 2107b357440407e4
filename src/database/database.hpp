// database.hpp: all modules, predicates and clauses of one engine.
//
// Adding a clause only stores its term. Predicates are resolved and compiled when first called.
#pragma once

#include <deque>
#include <functional>
#include <map>
#include <memory>
#include <unordered_map>
#include <vector>

#include "database/predicate.hpp"

namespace hornet::detail {

// A term with its Module: prefixes taken off. The term is dereferenced.
struct Qualified {
  Atom module;
  Term term;
};
Qualified strip_module(Atom module, Term term);

enum class Addition : std::uint8_t {
  load,     // static unless declared dynamic; overrides an import
  asserta,  // dynamic; an error if the predicate is static
  assertz,
};

// What running code still uses, as the machine finds it on its stack.
struct DatabaseRoots {
  std::vector<const Word*> code;
  std::vector<Cursor> cursors;
};

class Database final : private Linker {
 public:
  explicit Database(Heap& heap);
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;
  ~Database();

  // Made on first mention, with `user` as its parent. For a library's module, set `library` and
  // make `system` the parent.
  Module& module(Atom name);
  // The new name must be free. Code that is running goes on with the old one.
  void rename(Module& module, Atom name);
  [[nodiscard]] Module* find_module(Atom name) const;
  [[nodiscard]] const std::deque<Module>& modules() const { return modules_; }

  [[nodiscard]] Predicate* find(Atom module, Functor functor) const {
    for (std::size_t at = slot(module, functor);; at = (at + 1) & (table_.size() - 1)) {
      const Slot& entry = table_[at];
      if (entry.predicate == nullptr) return nullptr;
      if (entry.functor == functor.bits() && entry.module == module) return entry.predicate;
    }
  }
  // Made, with no definition, on first mention.
  Predicate& predicate(Atom module, Functor functor) {
    Predicate* known = find(module, functor);
    return known != nullptr ? *known : make_predicate(module, functor);
  }

  // The definition that a call would reach: the module's own or imported one, its parents', and
  // last the autoloader's. Null if there is none.
  Predicate* resolve(Atom module, Functor functor, bool autoload = true);
  void import(Atom into, Atom name, Predicate& definition);

  // The module's own predicate, marked as declared. Raises a permission error for a protected one.
  Predicate& declare(Atom module, Functor functor);
  void make_dynamic(Predicate& predicate);
  // Takes a head such as maplist(2, ?, ?).
  void declare_meta(Atom module, Term head);
  // Takes Head, (Head :- Body) or (Head => Body), with or without modules. Raises the ISO errors.
  Clause& add_clause(Atom module, Term clause, Addition how, Origin origin = {});
  // Where assert and retractall work: a dynamic predicate, made so if it is new.
  Predicate& modifiable(Atom module, Functor functor);
  void erase(Clause& clause);
  // Erases all clauses and forgets all declarations.
  void abolish(Predicate& predicate);
  // See Predicate::wrapper. With nulls, calls go straight to the clauses again.
  void wrap(Predicate& predicate, Predicate* wrapper, Predicate* worker);
  // Erases the clauses that this file owns. A static predicate left with none becomes undefined.
  void unload(Atom file);

  [[nodiscard]] Generation now() const { return now_; }
  // Rises with any change to the program, but for the plain clauses of dynamic predicates.
  [[nodiscard]] std::int64_t revision() const { return revision_; }
  // '$clause'(Id). from_reference gives null once the clause has been freed.
  Term reference(Clause& clause);
  [[nodiscard]] Clause* from_reference(Term reference) const;

  // For the machine; see linking.cpp. link returns false if there is no definition.
  bool link(Predicate& predicate);
  const Code& code_of(Clause& clause);
  [[nodiscard]] const Code* code_at(const Word* address) const;

  // Erased clauses and replaced code wait here until the machine has shown what is in use.
  [[nodiscard]] std::size_t garbage() const { return erased_.size() + retired_.size(); }
  // Returns whether any code was freed.
  bool sweep(DatabaseRoots& roots);
  void mark_atoms();

  // Loads the library that exports the functor, and returns its definition, or null. It runs no
  // Prolog, and may be called during a built-in.
  std::function<Predicate*(Functor)> autoloader;
  // Whether programs are barred from defining it. Control constructs always are.
  std::function<bool(Functor)> is_protected;
  Unknown unknown = Unknown::error;
  // While above 0, no code is freed: continuations that point into it are stored somewhere.
  std::size_t code_pins = 0;

 private:
  struct Slot {
    std::uint64_t functor = 0;
    Atom module{};
    Predicate* predicate = nullptr;
  };

  [[nodiscard]] std::size_t slot(Atom module, Functor functor) const {
    return scramble(functor.bits() + (static_cast<std::uint64_t>(module) << 12)) >> table_shift_;
  }
  Predicate& make_predicate(Atom module, Functor functor);
  void resize_table(std::size_t slots);
  void enter(Predicate& predicate);
  Clause& store(Predicate& predicate, Term term, ClauseForm form, bool at_front);
  void free(Clause& clause);

  Callee link(Atom module, Functor functor) override;
  void unlink(Predicate& predicate);
  void recompile(Predicate& predicate);
  void redefine(Predicate& predicate);
  Code* adopt(Predicate& predicate, std::span<Clause* const> clauses, Word meta_arguments);
  void retire(Code*& code);

  Heap& heap_;
  std::deque<Module> modules_;
  std::unordered_map<Atom, Module*> modules_by_name_;
  std::deque<Predicate> predicates_;
  std::vector<Slot> table_;  // open addressing, at most half full
  int table_shift_ = 0;
  Generation now_ = 0;
  std::int64_t revision_ = 0;
  std::unordered_map<Generation, Clause*> referenced_;
  std::map<const Word*, std::unique_ptr<Code>> code_;
  std::vector<Clause*> erased_;
  std::vector<Code*> retired_;
};

bool is_control_construct(Functor functor);

}  // namespace hornet::detail
