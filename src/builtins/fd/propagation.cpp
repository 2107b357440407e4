// propagation.cpp: how the store makes propagators, and runs them until nothing changes.

#include "builtins/fd/store.hpp"
#include "term/inspect.hpp"

namespace hornet::detail::fd {
namespace {

// The values of a propagator's cell Queued, which is not trailed.
constexpr Term idle = Term::small(0);
constexpr Term waiting = Term::small(1);
constexpr Term waiting_aliased = Term::small(2);

// After so many runs the machine gets a turn, to collect garbage and to notice interrupts.
constexpr std::size_t runs_per_turn = 100'000;

}  // namespace

Term Store::prepare(char letter, Term argument) {
  const auto check = [&](Term item) {
    const bool may_be_unbound = letter == 'v' || letter == 'l';
    if (item.is_integer() || (may_be_unbound && item.is_variable())) return item;
    throw expected("integer", item);
  };
  if (letter == 't') return argument;
  if (letter == 'v' || letter == 'i') return check(argument);
  if (letter == 'd') {
    const Intervals set = parse_range(heap, argument);
    return set.empty() ? Term(atom::nil) : Domain::pack(heap, set);
  }
  const ListEnd end = skip_list(argument);
  if (end.tail.is_variable()) throw instantiation_error();
  if (end.tail != atom::nil) throw type_error("list", argument);
  if (end.length == 0) return atom::nil;
  const Term items = heap.compound(Functor(atom::curly, end.length));
  for (Term& item : items.args()) {
    item = check(argument.head());
    argument = argument.tail();
  }
  return items;
}

// Runs the propagator once before it watches anything, because many are done after that.
bool Store::post(Term constraint, Term shown) {
  const auto found =
      std::ranges::find_if(constraints_, [&](Functor f) { return constraint.is(f); });
  if (found == constraints_.end()) throw domain_error("clpfd_propagator", constraint);
  const std::int64_t index = found - constraints_.begin();
  const Kind& kind = kinds()[index];
  const Term term = heap.compound(Functor(found->name(), found->arity() + 4));
  std::ranges::copy(std::array<Term, 4>{Term::small(index), idle, atom::false_, shown},
                    term.args().begin());
  const Propagator propagator(term);
  for (std::size_t position = 0; position < found->arity(); ++position) {
    propagator.cell(position) = prepare(kind.signature[position], constraint.arg(position));
  }
  const std::size_t changes = changes_;
  may_be_aliased_ = true;
  if (!kind.propagate(*this, propagator)) return false;
  if (propagator.is_dead()) return true;
  subscribe(propagator);
  if (changes != changes_) schedule(heap.cons(term, atom::nil));
  return true;
}

void Store::subscribe(Propagator propagator) {
  const Kind& kind = kinds()[propagator.kind()];
  const auto watch_cell = [&](Term& cell) {
    watch(cell, kind.wakes_on == Event::value ? value_field : bounds_field, propagator);
    if (kind.wakes_on == Event::any_change) watch(cell, holes_field, propagator);
    cell = cell.deref();  // needs no trail: the propagator is newer than every choice point
  };
  for (std::size_t position = 0; position < kind.signature.size(); ++position) {
    if (kind.signature[position] == 'v') watch_cell(propagator.cell(position));
    if (kind.signature[position] == 'l')
      std::ranges::for_each(propagator.items(position), watch_cell);
  }
}

void Store::watch(Term x, Field field, Propagator propagator) {
  if (!x.deref().is_variable()) return;
  Term* const list = ensure_fields(x.deref()) + field;
  trail.assign(list, heap.cons(propagator.term(), *list));
}

std::vector<Term> Store::propagators(Term x) {
  std::vector<Term> live;
  const Term* const fields = x.is_variable() ? find_fields(x) : nullptr;
  if (fields == nullptr) return live;
  for (const Field field : {value_field, bounds_field}) {
    for (Term rest = fields[field]; rest.is_list_cell(); rest = rest.tail()) {
      if (!Propagator(rest.head()).is_dead()) live.push_back(rest.head());
    }
  }
  return live;
}

void Store::schedule(Term propagators, bool aliased) {
  const std::span<const Kind> all = kinds();
  for (; propagators.is_list_cell(); propagators = propagators.tail()) {
    const Propagator propagator(propagators.head());
    if (propagator.is_dead()) continue;
    if (propagator.queued() == idle) {
      queues_[all[propagator.kind()].is_costly ? 1 : 0].items.push_back(propagator);
      propagator.queued() = waiting;
    }
    if (aliased) propagator.queued() = waiting_aliased;
  }
}

bool Store::propagate() {
  const std::span<const Kind> all = kinds();
  for (std::size_t runs = 0; runs < runs_per_turn; ++runs) {
    Queue& queue = queues_[queues_[0].next < queues_[0].items.size() ? 0 : 1];
    if (queue.next == queue.items.size()) return true;
    const Propagator propagator = queue.items[queue.next];
    const Kind& kind = all[propagator.kind()];
    may_be_aliased_ = propagator.queued() == waiting_aliased;
    if (!kind.is_idempotent) propagator.queued() = idle;
    if (!propagator.is_dead() && !kind.propagate(*this, propagator)) return false;
    if (kind.is_idempotent) propagator.queued() = idle;
    ++queue.next;
  }
  yield();
  return true;
}

// Hangs what still waits on a variable, and binds that. Its hook goes on with this round.
void Store::yield() {
  Term rest = atom::nil;
  for (const Queue& queue : queues_) {
    for (const Propagator propagator : std::span(queue.items).subspan(queue.next)) {
      rest = heap.cons(propagator.term(), rest);
    }
  }
  const Term carrier = heap.variable();
  trail.assign(ensure_fields(carrier) + bounds_field, rest);
  trail.bind(carrier.deref(), Term::small(0));
  --round_;
}

void Store::clear_queues() {
  for (Queue& queue : queues_) {
    for (const Propagator propagator : std::span(queue.items).subspan(queue.next)) {
      propagator.queued() = idle;
    }
    queue.items.clear();
    queue.next = 0;
  }
  ++round_;
}

}  // namespace hornet::detail::fd
