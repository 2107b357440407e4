// attributes.cpp: attributed variables. Their attributes form a chain att(Module, Value, Rest).
#include "builtins/attributes.hpp"

#include "builtins/registry.hpp"
#include "machine/machine.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

bool has_attributes(Term term) {
  return term.is_variable() && term.is_attributed() && term.attributes().deref() != atom::nil;
}

// The cell that holds the module's link of the chain, or else the chain's end.
Term& link_of(Term variable, Atom module) {
  Term* link = &variable.attributes();
  while (link->deref().is(atom::att, 3) && link->deref().arg(0) != module)
    link = &link->deref().args()[2];
  return *link;
}

// The variable, or the attributed one that it has now been bound to.
Term attributed(Machine& machine, Term variable) {
  if (!variable.is_variable()) throw uninstantiation_error(variable);
  if (variable.is_attributed()) return variable;
  const Term made = machine.heap.attributed_variable(atom::nil);
  machine.trail.bind(variable, made);
  machine.trail.cover_attributed();
  return made;
}

// While call_residue_vars/2 runs, its global variable lists the variables that get an attribute.
void note_residue(Machine& machine, Term variable) {
  const auto global = machine.globals.find(*machine.residue_variable);
  if (global == machine.globals.end()) return;
  const Term noted = global->second.arg(0);
  if (noted != atom::nil && !noted.is_list_cell()) return;
  machine.trail.assign(global->second.args().data(), machine.heap.cons(variable.deref(), noted));
}

// '$collect_residue_in'(+GlobalName)
bool collect_residue_in(Args args) {
  args.machine().residue_variable = args.heap().atoms.pin(args.atom(0));
  return true;
}

// put_attr(+Variable, +Module, +Value): sets the variable's attribute for the module, until
// backtracking. Binding the variable then calls Module:attr_unify_hook(Value, Other).
bool put_attr(Args args) {
  put_attribute(args.machine(), args[0], args.atom(1), args[2]);
  return true;
}

// get_attr(+Variable, +Module, -Value): fails if there is no such attribute.
bool get_attr(Args args) {
  const std::optional<Term> value = find_attribute(args[0], args.atom(1));
  return value && args.unify(2, *value);
}

// del_attr(+Variable, +Module): removes that attribute, if it is there.
bool del_attr(Args args) {
  if (!find_attribute(args[0], args.atom(1))) return true;
  Term& link = link_of(args[0], args.atom(1));
  args.trail().assign(&link, link.deref().arg(2));
  // A variable with no attributes left gives way to a plain one; binding it wakes nothing.
  if (!has_attributes(args[0])) args.trail().bind(args[0], args.heap().variable());
  return true;
}

// attvar(@Term): it is a variable with attributes.
bool attvar(Args args) { return has_attributes(args[0]); }

// get_attrs(+Variable, -Attributes): all of them, as att(Module, Value, Rest) up to [].
bool get_attrs(Args args) { return has_attributes(args[0]) && args.unify(1, args[0].attributes()); }

// term_attvars(+Term, -Variables): its attributed variables, and those in their attributes.
bool term_attvars(Args args) {
  Heap& heap = args.heap();
  std::vector<Term> found;
  {
    TemporaryBindings seen;
    NodeMarks::Scope visited(heap.marks);
    for (std::vector<Term> pending{args[0]}; !pending.empty();) {
      const Term term = pending.back().deref();
      pending.pop_back();
      if (has_attributes(term)) {
        found.push_back(term);
        pending.push_back(term.attributes());
        seen.bind(term, atom::nil);
      } else if (term.is_compound() && visited.get(term) == 0) {
        visited.set(term, 1);
        pending.insert(pending.end(), term.args().rbegin(), term.args().rend());
      }
    }
  }
  return args.unify(1, heap.list(found));
}

}  // namespace

std::optional<Term> find_attribute(Term term, Atom module) {
  if (!term.is_variable() || !term.is_attributed()) return std::nullopt;
  const Term link = link_of(term, module).deref();
  return link.is(atom::att, 3) ? std::optional(link.arg(1)) : std::nullopt;
}

void put_attribute(Machine& machine, Term variable, Atom module, Term value) {
  Term& link = link_of(attributed(machine, variable), module);
  if (machine.residue_variable) note_residue(machine, variable);
  if (link.deref().is(atom::att, 3)) {
    machine.unifier.occurs.ground.note_assignment(&link.deref().args()[1], value);
    machine.trail.assign(&link.deref().args()[1], value);
  } else {
    const Term added = machine.heap.compound(atom::att, {module, value, atom::nil});
    machine.unifier.occurs.ground.note_assignment(&link, added);
    machine.trail.assign(&link, added);
  }
}

void define_attribute_builtins(Machine& machine) {
  define_builtins(machine, {{"put_attr", 3, put_attr},
                            {"get_attr", 3, get_attr},
                            {"del_attr", 2, del_attr},
                            {"attvar", 1, attvar},
                            {"$collect_residue_in", 1, collect_residue_in},
                            {"get_attrs", 2, get_attrs},
                            {"term_attvars", 2, term_attvars}});
}

}  // namespace hornet::detail
