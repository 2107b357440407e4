#include "machine/args.hpp"

#include <algorithm>

#include "machine/cursor_cells.hpp"
#include "machine/machine.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

// A nondeterministic built-in's choice point holds its arguments, its predicate, and its state.
constexpr std::size_t extra_cells = 1 + cursor_cells;

}  // namespace

void Machine::try_builtin(const Predicate& predicate) {
  const std::size_t arity = predicate.functor.arity();
  Term* saved = push_choice(fixed::retry_builtin, arity + extra_cells).saved();
  for (std::size_t at = 0; at < arity; ++at) unifier.occurs.hold(saved[at] = registers[at].deref());
  saved[arity] = disguise(&predicate);
  std::fill_n(saved + arity + 1, cursor_cells, atom::nil);
  call_builtin(predicate, false);
}

void Machine::retry_builtin() {
  restore();
  call_builtin(*reveal<const Predicate>(choice->saved()[choice->count - extra_cells]), true);
}

void Machine::call_builtin(const Predicate& predicate, bool is_retry) {
  ChoicePoint* const own = choice;
  builtin.predicate = &predicate;
  nondeterministic = {is_retry, false, std::nullopt};
  const bool succeeded = predicate.run(Args(builtin, own->saved()));
  if (!nondeterministic.wants_retry && choice == own) set_choice(own->previous);
  if (!succeeded) return backtrack();
  trail.cover_attributed();
  if (heap.top > collector.trigger) trail.countdown.expire();
  if (nondeterministic.goal) return call(predicate.module.name, *nondeterministic.goal);
  proceed();
}

Service& find_service(Machine& machine, ServiceFactory factory) {
  for (const auto& [maker, made] : machine.services) {
    if (maker == factory) return *made;
  }
  std::unique_ptr<Service> made = factory(machine);
  return *machine.services.emplace_back(factory, std::move(made)).second;
}

void define_builtins(Machine& machine, std::initializer_list<Builtin> builtins) {
  for (const Builtin& builtin : builtins) {
    Predicate& predicate =
        machine.database.predicate(atom::system, {machine.heap.atom(builtin.name), builtin.arity});
    predicate.builtin = builtin.function;
    predicate.nondeterministic = builtin.determinism == Determinism::nondet;
  }
}

Atom to_atom(Term term) {
  if (!term.is_atom()) throw expected("atom", term);
  return term.atom();
}

bool to_boolean(Heap& heap, Term term) {
  if (term == atom::true_ || term == heap.atom("on")) return true;
  if (term == atom::false_ || term == heap.atom("off")) return false;
  throw expected("bool", term);
}

std::int64_t to_integer(Term term) {
  if (term.is_small()) return term.small_value();
  if (!term.is_big()) throw expected("integer", term);
  const bool negative = term.box_kind() == BoxKind::negative_integer;
  const std::uint64_t magnitude = term.address()[1].bits();
  if (term.bytes().size() > sizeof magnitude || magnitude - (negative ? 1 : 0) > INT64_MAX) {
    throw representation_error("int64_t");
  }
  return static_cast<std::int64_t>(negative ? -magnitude : magnitude);
}

std::size_t to_natural(const Heap& heap, Term term) {
  const bool negative =
      term.is_big() ? term.box_kind() == BoxKind::negative_integer : to_integer(term) < 0;
  if (!negative) return to_integer(term);
  throw heap.iso ? domain_error("not_less_than_zero", term)
                 : type_error("not_less_than_zero", term);
}

Trail& Args::trail() const { return machine().trail; }
Functor Args::functor() const { return call_->predicate->functor; }
Atom Args::module() const { return call_->predicate->module.name; }

Term Args::bound(std::size_t position) const {
  if ((*this)[position].is_variable()) throw instantiation_error();
  return (*this)[position];
}

Atom Args::atom(std::size_t position) const { return to_atom((*this)[position]); }
bool Args::boolean(std::size_t position) const { return to_boolean(heap(), (*this)[position]); }
std::int64_t Args::integer(std::size_t position) const { return to_integer((*this)[position]); }
std::size_t Args::natural(std::size_t position) const {
  return to_natural(heap(), (*this)[position]);
}
std::vector<Term> Args::list(std::size_t position) const { return list_items((*this)[position]); }

Term Args::callable(std::size_t position) const {
  if (!(*this)[position].is_callable()) throw expected("callable", (*this)[position]);
  return (*this)[position];
}

Term Args::compound(std::size_t position) const {
  if (!(*this)[position].is_compound()) throw expected("compound", (*this)[position]);
  return (*this)[position];
}

void Args::expect_unbound_or_natural(std::size_t position) const {
  const Term term = (*this)[position];
  if (term.is_variable() || (term.is_big() && term.box_kind() == BoxKind::positive_integer)) return;
  to_natural(heap(), term);
}

void Args::expect_partial_list(std::size_t position) const {
  const Term tail = skip_list((*this)[position]).tail;
  if (!tail.is_variable() && tail != atom::nil) throw type_error("list", (*this)[position]);
}

bool Args::unify(Term left, Term right) const {
  Machine& engine = machine();
  engine.trail.cover_attributed();
  left = left.deref();
  right = right.deref();
  if (!left.is_variable() || right.is_variable()) return engine.unifier.unify(left, right);
  if (right.is_compound() && engine.unifier.mode() != OccursMode::ignore) {
    return engine.unifier.bind_checked(left, right);
  }
  engine.trail.bind(left, right);
  return true;
}

bool Args::can_unify(Term left, Term right) const {
  return machine().unifier.can_unify(left, right);
}

void Args::retry_with(Term state, Term second_state) const {
  machine().nondeterministic.wants_retry = true;
  values_[functor().arity() + 1] = state.deref();
  values_[functor().arity() + 2] = second_state.deref();
}

bool Args::is_retry() const { return machine().nondeterministic.is_retry; }
Term Args::state() const { return values_[functor().arity() + 1]; }
Term Args::second_state() const { return values_[functor().arity() + 2]; }

bool Args::continue_with(Term goal) const {
  machine().nondeterministic.goal = goal;
  return true;
}

bool Args::unify_each(Term pattern, std::span<const Term> solutions) const {
  std::vector<Term> fitting;
  for (const Term solution : solutions) {
    if (can_unify(pattern, solution)) fitting.push_back(solution);
  }
  if (fitting.size() <= 1) return !fitting.empty() && unify(pattern, fitting.front());
  return continue_with(heap().compound("$member", {pattern, heap().list(fitting)}));
}

}  // namespace hornet::detail
