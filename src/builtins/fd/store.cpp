// store.cpp: the store's variables and their domains. Its propagators are in propagation.cpp.

#include "builtins/fd/store.hpp"

#include "builtins/attributes.hpp"
#include "machine/machine.hpp"

namespace hornet::detail::fd {
namespace {

// How often in one round a domain may shrink, stay infinite, and still wake propagators.
constexpr std::int64_t creep_limit = 16;

}  // namespace

Store::Store(Machine& machine)
    : heap(machine.heap),
      trail(machine.trail),
      machine_(machine),
      module_(heap.atoms.pin(heap.atom("clpfd"))),
      attribute_(heap.atoms.pin(heap.atom("$fd")), creep_field + 1) {
  for (const Kind& kind : kinds()) {
    constraints_.emplace_back(heap.atoms.pin(heap.atom(kind.name)), kind.signature.size());
  }
}

Term Store::default_domain(Term x) {
  if (x.is_variable()) return heap.compound(atom::bit_or, {inf.term(), sup.term()});
  if (!x.is_integer()) throw type_error("integer", x);
  return x;
}

Term* Store::ensure_fields(Term variable) {
  if (Term* const fields = find_fields(variable)) return fields;
  const Term attribute = heap.compound(attribute_.name(), {default_domain(variable), atom::nil,
                                                           atom::nil, atom::nil, Term::small(0)});
  put_attribute(machine_, variable, module_, attribute);
  return attribute.args().data();
}

void Store::defer(Term goal) {
  const Term trigger = heap.variable();
  put_attribute(machine_, trigger, module_, heap.compound(atom::call, {goal}));
  trail.bind(trigger.deref(), atom::nil);
}

// Writes the new domain above the heap's top, and keeps it only if it differs.
bool Store::intersect(Term x, std::span<const Interval> set) {
  const Domain old = domain(x);
  heap.require(2 * (old.count() + set.size()) + 1);
  Term* const first = heap.top + 1;
  Term* last = first;
  std::size_t index = 0;
  for (auto allowed = set.begin(); allowed != set.end() && index < old.count();) {
    const Interval present = old[index];
    if (const Interval both = present & *allowed; !both.is_empty()) {
      *last++ = both.low.term();
      *last++ = both.high.term();
    }
    if (present.high <= allowed->high) {
      ++index;
    } else {
      ++allowed;
    }
  }
  if (last == first) return false;
  if (std::ranges::equal(std::span(first, last), old.ends())) return true;
  if (number(*first) == number(last[-1])) return change(x.deref(), *first);
  if (static_cast<std::size_t>(last - first) > max_arity) throw representation_error("max_arity");
  first[-1] = Term::header(Functor(atom::bit_or, last - first));
  heap.top = last;
  return change(x.deref(), Term::pointer(Tag::structure, first - 1));
}

bool Store::exclude(Term x, Interval forbidden) {
  if (forbidden.is_empty() || !domain(x).meets(forbidden)) return true;
  const std::array<Interval, 2> around{{{inf, forbidden.low - 1}, {forbidden.high + 1, sup}}};
  return intersect(x, {around.begin() + static_cast<int>(forbidden.low == inf),
                       around.end() - static_cast<int>(forbidden.high == sup)});
}

bool Store::change(Term variable, Term narrower) {
  ++changes_;
  const bool is_fixed = !narrower.is_structure();
  if (is_fixed && find_fields(variable) == nullptr)
    return machine_.unifier.unify(variable, narrower);
  Term* const fields = ensure_fields(variable);
  if (is_fixed) {
    schedule(fields[value_field]);
    schedule(fields[bounds_field]);
    if (variable.attributes().deref().arg(2) == atom::nil) {
      trail.assign(variable.cell(), narrower);  // a binding that wakes no hook
    } else {
      trail.assign(fields + domain_field, narrower);  // tells unified() that the work is done
      trail.bind(variable, narrower);
    }
    return true;
  }
  const Interval before = Domain(heap, fields[domain_field]).bounds();
  const Interval now = Domain(heap, narrower).bounds();
  trail.assign(fields + domain_field, narrower);
  if (!is_creeping(fields, now))
    schedule(fields[now.contains(before) ? holes_field : bounds_field]);
  return true;
}

// X #> Y, Y #> X, X #> 0 would raise both lower bounds for ever. Bounds that are already big get
// one turn only, because products can double their length at each.
bool Store::is_creeping(Term* fields, Interval now) {
  if (now.low.is_finite() && now.high.is_finite()) return false;
  const std::int64_t start = round_ * creep_limit;
  const std::int64_t count = std::max(fields[creep_field].small_value(), start);
  if (count >= start + creep_limit) return true;
  const bool is_big = now.low.term().is_box() || now.high.term().is_box();
  fields[creep_field] = Term::small(is_big ? start + creep_limit : count + 1);
  return false;
}

bool Store::equate(Term x, Term y) {
  x = x.deref();
  y = y.deref();
  if (!x.is_variable()) return fix(y, bounds(x).low);
  if (!y.is_variable()) return fix(x, bounds(y).low);
  if (find_fields(x) == nullptr) ensure_fields(y);
  return machine_.unifier.unify(x, y);  // if both have domains, the hook will call unified()
}

bool Store::unified(Term attribute, Term other) {
  if (!attribute.is(attribute_)) throw type_error("clpfd_attribute", attribute);
  const Term* const fields = attribute.args().data();
  const Domain own(heap, fields[domain_field]);
  if (!own.term().is_structure()) return true;
  if (other.is_variable()) {
    for (const Field field : {value_field, bounds_field, holes_field}) {
      for (Term rest = fields[field]; rest.is_list_cell(); rest = rest.tail()) {
        if (!Propagator(rest.head()).is_dead()) watch(other, field, Propagator(rest.head()));
      }
    }
    adopt(other);
    if (!intersect(other, own.intervals())) return false;
  } else if (!own.contains(bounds(other).low)) {
    return false;
  }
  schedule(fields[value_field], other.is_variable());
  schedule(fields[bounds_field], other.is_variable());
  return true;
}

}  // namespace hornet::detail::fd
