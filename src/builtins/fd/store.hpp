// store.hpp: the domains of variables, and the queue of propagators that their changes wake.
//
// A variable's attribute `clpfd` is '$fd'(Domain, OnValue, OnBounds, OnHoles, Creeping): three
// lists of propagators, and a count that makes propagation end on infinite domains. All changes go
// through the trail. Invariant: the queue is empty between built-ins, so the store itself holds no
// term across a collection.
#pragma once

#include <array>

#include "builtins/fd/matching.hpp"
#include "builtins/fd/propagator.hpp"
#include "machine/args.hpp"
#include "unify/trail.hpp"

namespace hornet::detail::fd {

// Wherever it takes a variable it also takes an integer, and raises a type error for anything else.
// A result of false means that a domain has become empty.
class Store : public Service {
 public:
  explicit Store(Machine& machine);

  // Makes a change, and propagates its consequences.
  template <class Change>
  bool solve(Change change) {
    const QueueGuard guard{*this};
    return change() && propagate();
  }
  bool post(Term constraint, Term shown);
  // For the attribute of a variable that has been bound to the other term.
  bool unified(Term attribute, Term other);

  [[nodiscard]] Int number(Term integer) const { return {&heap, integer}; }
  Domain domain(Term x) {
    x = x.deref();
    if (x.is_small()) return {heap, x};
    const Term* const fields = x.is_variable() ? find_fields(x) : nullptr;
    return {heap, fields != nullptr ? fields[domain_field] : default_domain(x)};
  }
  Interval bounds(Term x) { return domain(x).bounds(); }
  // The live propagators of the variable.
  std::vector<Term> propagators(Term x);

  // Makes it a constrained variable, so that it can become nothing but an integer.
  void adopt(Term x) {
    if (x.deref().is_variable()) ensure_fields(x.deref());
  }
  bool intersect(Term x, std::span<const Interval> set);
  bool narrow(Term x, Interval allowed) {
    return allowed.contains(bounds(x)) || intersect(x, {&allowed, 1});
  }
  bool fix(Term x, Int value) { return narrow(x, {value, value}); }
  bool exclude(Term x, Interval forbidden);
  bool exclude(Term x, Int value) { return exclude(x, {value, value}); }
  bool equate(Term x, Term y);

  // For the running propagator. retire() is for one with no more to do, and returns true.
  bool retire(Propagator propagator) {
    trail.assign(&propagator.dead(), atom::true_);
    return true;
  }
  bool replace(Propagator propagator, Term constraint) {
    return retire(propagator) && post(constraint, atom::nil);
  }
  void watch_holes(Term x, Propagator propagator) { watch(x, holes_field, propagator); }
  // Whether some of its variables may have become one since it last ran.
  [[nodiscard]] bool may_be_aliased() const { return may_be_aliased_; }
  // Has Prolog run the goal once this built-in has returned.
  void defer(Term goal);

  Heap& heap;
  Trail& trail;
  // For the use of any propagator while it runs.
  Intervals scratch;
  Matching matching;

 private:
  enum Field : std::uint8_t { domain_field, value_field, bounds_field, holes_field, creep_field };
  struct Queue {
    std::vector<Propagator> items;
    std::size_t next = 0;
  };
  struct QueueGuard {
    Store& store;
    ~QueueGuard() { store.clear_queues(); }
  };

  [[nodiscard]] Term* find_fields(Term variable) const {
    if (!variable.is_attributed()) return nullptr;
    for (Term rest = variable.attributes().deref(); rest.is(atom::att, 3); rest = rest.arg(2)) {
      if (rest.arg(0) == module_ && rest.arg(1).is(attribute_)) return rest.arg(1).args().data();
    }
    return nullptr;
  }
  Term* ensure_fields(Term variable);
  Term default_domain(Term x);
  bool change(Term variable, Term narrower);
  bool is_creeping(Term* fields, Interval now);

  Term prepare(char letter, Term argument);
  void subscribe(Propagator propagator);
  void watch(Term x, Field field, Propagator propagator);
  void schedule(Term propagators, bool aliased = false);
  bool propagate();
  void yield();
  void clear_queues();

  Machine& machine_;
  Atom module_;
  Functor attribute_;
  std::vector<Functor> constraints_;  // of each kind
  std::array<Queue, 2> queues_;       // the cheap, then the costly
  std::int64_t round_ = 0;
  std::size_t changes_ = 0;
  bool may_be_aliased_ = false;
};

}  // namespace hornet::detail::fd
