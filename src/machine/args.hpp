// args.hpp: all that a predicate written in C++ sees of the engine.
//
// A built-in is `bool name(Args args)`. It asks for typed arguments, which raises the ISO error
// for a wrong one, and returns whether it succeeded. It never calls Prolog: what needs to is
// written in Prolog around it. Positions count from 0.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "term/heap.hpp"

namespace hornet::detail {

class Machine;
class Predicate;
class Trail;

// State that built-ins keep, such as the stream table. Each engine makes one of each kind, on first
// use, as T(Machine&) or T(), and destroys them in reverse order.
class Service {
 public:
  Service() = default;
  Service(const Service&) = delete;
  Service& operator=(const Service&) = delete;
  virtual ~Service() = default;

  // Marks the atoms held neither by a pin nor by a StoredTerm.
  virtual void mark_atoms(AtomTable& /*atoms*/) {}
};

using ServiceFactory = std::unique_ptr<Service> (*)(Machine&);
Service& find_service(Machine& machine, ServiceFactory factory);

template <class T>
std::unique_ptr<Service> make_service(Machine& machine) {
  if constexpr (std::is_constructible_v<T, Machine&>) {
    return std::make_unique<T>(machine);
  } else {
    return std::make_unique<T>();
  }
}

template <class T>
T& service(Machine& machine) {
  return static_cast<T&>(find_service(machine, make_service<T>));
}

// The part of the machine that built-ins reach without including its header.
struct BuiltinCall {
  Heap& heap;
  Machine& machine;
  const Predicate* predicate = nullptr;
};

class Args {
 public:
  Args(BuiltinCall& call, Term* values) : call_(&call), values_(values) {}

  [[nodiscard]] Heap& heap() const { return call_->heap; }
  [[nodiscard]] Machine& machine() const { return call_->machine; }
  [[nodiscard]] Trail& trail() const;
  template <class T>
  [[nodiscard]] T& service() const {
    return detail::service<T>(machine());
  }
  [[nodiscard]] Functor functor() const;  // of the built-in itself
  [[nodiscard]] Atom module() const;      // of its caller

  // Dereferenced.
  Term operator[](std::size_t position) const { return values_[position].deref(); }

  [[nodiscard]] Term bound(std::size_t position) const;
  [[nodiscard]] Atom atom(std::size_t position) const;
  [[nodiscard]] bool boolean(std::size_t position) const;
  [[nodiscard]] std::int64_t integer(std::size_t position) const;
  [[nodiscard]] std::size_t natural(std::size_t position) const;
  [[nodiscard]] Term callable(std::size_t position) const;
  [[nodiscard]] Term compound(std::size_t position) const;
  [[nodiscard]] std::vector<Term> list(std::size_t position) const;
  void expect_unbound_or_natural(std::size_t position) const;
  void expect_partial_list(std::size_t position) const;  // a list, or one with an open end

  // These follow the flag occurs_check. Woken goals run after the built-in returns.
  [[nodiscard]] bool unify(std::size_t position, Term value) const {
    return unify(values_[position], value);
  }
  [[nodiscard]] bool unify(Term left, Term right) const;
  [[nodiscard]] bool unify_integer(std::size_t position, std::int64_t value) const {
    return unify(position, heap().integer(value));
  }
  [[nodiscard]] bool can_unify(Term left, Term right) const;  // binds nothing

  // For a built-in registered as nondeterministic. To be called again on backtracking, whether
  // this attempt succeeds or fails, leave a state. It must be a small integer, an atom, or a
  // term that is older than the call, such as part of an argument.
  void retry_with(Term state, Term second_state = atom::nil) const;
  [[nodiscard]] bool is_retry() const;
  [[nodiscard]] Term state() const;
  [[nodiscard]] Term second_state() const;

  // For a built-in registered as nondeterministic: `return args.continue_with(goal)` runs the goal
  // in the built-in's place, in its caller's module.
  [[nodiscard]] bool continue_with(Term goal) const;
  // Likewise: unifies the pattern with each solution in turn.
  [[nodiscard]] bool unify_each(Term pattern, std::span<const Term> solutions) const;

 private:
  BuiltinCall* call_;
  Term* values_;
};

// The same checks, for terms inside arguments. Each takes a dereferenced term.
Atom to_atom(Term term);
bool to_boolean(Heap& heap, Term term);
std::int64_t to_integer(Term term);
std::size_t to_natural(const Heap& heap, Term term);

using BuiltinFunction = bool (*)(Args);

enum class Determinism : std::uint8_t {
  semidet,  // at most one answer; compiled into its caller's clause
  nondet,   // may use retry_with, continue_with and unify_each
};

struct Builtin {
  std::string_view name;
  std::size_t arity;
  BuiltinFunction function;
  Determinism determinism = Determinism::semidet;
};

// Defines them in the module `system`.
void define_builtins(Machine& machine, std::initializer_list<Builtin> builtins);

// Thrown by halt/1. It passes every catch/3, and leaves the machine.
struct Halt {
  int status;
};

}  // namespace hornet::detail
