// assignment.cpp: global variables, and changing an argument in place.
//
// A value that is to survive backtracking is copied, and the heap is frozen up to the copy.
#include "builtins/registry.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

// What a global variable holds before its first value, and after backtracking past that.
constexpr Term unset = atom::unset;

Term& global_cell(Args args) {
  Machine& machine = args.machine();
  const Atom name = args.atom(0);
  auto known = machine.globals.find(name);
  if (known == machine.globals.end()) {
    const Term holder = args.heap().compound(atom::call, {unset});
    known = machine.globals.emplace(args.heap().atoms.pin(name), holder).first;
    machine.freeze_heap();
  }
  return known->second.args()[0];
}

void assign_for_good(Args args, Term& cell, Term value) {
  cell = copy_term(args.heap(), value, Attributes::keep);
  if (!cell.is_pointer()) return;
  args.machine().freeze_heap();
  args.machine().collector.remember(&cell);
}

// b_setval(+Name, +Value): gives the global variable this value, until backtracking.
bool b_setval(Args args) {
  args.trail().assign(&global_cell(args), args[1]);
  return true;
}

// nb_setval(+Name, +Value): gives the global variable a copy of the value, which backtracking
// keeps.
bool nb_setval(Args args) {
  assign_for_good(args, global_cell(args), args[1]);
  return true;
}

// nb_getval(+Name, -Value): the value of a global variable. b_getval/2 is the same.
bool get_value(Args args) {
  const auto known = args.machine().globals.find(args.atom(0));
  if (known == args.machine().globals.end() || known->second.arg(0) == unset) {
    throw existence_error("variable", args[0]);
  }
  return args.unify(1, known->second.arg(0));
}

// nb_current(?Name, ?Value): the global variables that have a value.
bool nb_current(Args args) {
  std::vector<Term> pairs;
  for (const auto& [name, holder] : args.machine().globals) {
    const bool wanted =
        args[0].is_variable() ? !args.heap().text(name).starts_with('$') : args[0] == name;
    if (wanted && holder.arg(0) != unset) pairs.push_back(args.heap().cons(name, holder.arg(0)));
  }
  return args.unify_each(args.heap().cons(args[0], args[1]), pairs);
}

// nb_delete(+Name): takes a global variable's value away.
bool nb_delete(Args args) {
  args.machine().globals.erase(args.atom(0));
  return true;
}

Term* argument_cell(Args args) {
  const std::size_t position = args.natural(0);
  const std::span<Term> cells = args.compound(1).args();
  if (position == 0 || position > cells.size()) return nullptr;
  Term* cell = &cells[position - 1];
  args.machine().unifier.occurs.ground.note_assignment(cell, args[2]);
  return cell;
}

// setarg(+Position, +Term, +Value): replaces an argument of the term, until backtracking.
bool setarg(Args args) {
  Term* cell = argument_cell(args);
  if (cell != nullptr) args.trail().assign(cell, args[2]);
  return cell != nullptr;
}

// nb_setarg(+Position, +Term, +Value): replaces it by a copy of the value, which backtracking
// keeps.
bool nb_setarg(Args args) {
  Term* cell = argument_cell(args);
  if (cell == nullptr) return false;
  assign_for_good(args, *cell, args[2]);
  args.machine().unifier.occurs.reach.follow_untrailed(cell);
  return true;
}

}  // namespace

void define_assignment_builtins(Machine& machine) {
  define_builtins(machine, {{"b_setval", 2, b_setval},
                            {"nb_setval", 2, nb_setval},
                            {"nb_linkval", 2, nb_setval},
                            {"b_getval", 2, get_value},
                            {"nb_getval", 2, get_value},
                            {"nb_current", 2, nb_current, Determinism::nondet},
                            {"nb_delete", 1, nb_delete},
                            {"setarg", 3, setarg},
                            {"nb_setarg", 3, nb_setarg},
                            {"nb_linkarg", 3, nb_setarg}});
}

}  // namespace hornet::detail
