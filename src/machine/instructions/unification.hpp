// unification.hpp: the instructions that match and build terms.
#pragma once

#include "machine/instructions/core.hpp"

namespace hornet::detail {

template <bool Checked>
struct UnificationInstructions : Core<Checked> {
  using Base = Core<Checked>;
  using Base::backtrack, Base::heap_top, Base::machine, Base::new_variable, Base::structure;

  bool get_constant(Term term, Term constant) {
    if (term == constant) return true;
    term = term.deref();
    if (!term.is_variable()) return term == constant || backtrack();
    machine.trail.bind(term, constant);
    return true;
  }

  bool get_value(Term left, Term right) {
    left = left.deref();
    right = right.deref();
    if (left == right) return true;
    if (right.is_variable()) std::swap(left, right);
    if (!left.is_variable()) {
      if (left.tag() != right.tag() || !left.is_pointer()) return backtrack();
    } else if (right.is_variable()) {
      if (Checked) machine.unifier.occurs.join(left, right);
      machine.unifier.bind_variables(left, right);
      return true;
    } else if (!Checked || right.is_atomic() || machine.unifier.occurs.is_loose(left)) {
      machine.trail.bind(left, right);
      return true;
    } else {
      return bind_checked(left, right);
    }
    this->sync();
    Unifier& unifier = machine.unifier;
    return (Checked ? unifier.unify(left, right) : unifier.unify_unchecked(left, right)) ||
           backtrack();
  }

  bool bind_checked(Term variable, Term compound) {
    if (machine.unifier.occurs.ground.knows(compound)) {
      machine.trail.bind(variable, compound);
      return true;
    }
    this->sync();
    return machine.unifier.bind_checked(variable, compound) || backtrack();
  }

  bool write_stream(Term term, Distance stream) {
    if (!term.is_variable()) return backtrack();
    structure = term.cell();
    if (Checked) machine.built_from = heap_top;
    return this->jump_by(stream);
  }

  bool get_list(Term term, Distance stream) {
    if (!Base::template is<&Term::is_list_cell>(term)) return write_stream(term, stream);
    structure = term.address(Tag::list);
    return true;
  }

  bool get_structure(Term term, Term header, Distance stream) {
    if (!Base::template is<&Term::is_structure>(term)) return write_stream(term, stream);
    structure = term.address(Tag::structure) + 1;
    return structure[-1] == header || backtrack();
  }

  // What was just built holds the variable only by way of an older term, which set_value has seen.
  bool bind_built(Term built, Word /*back*/) {
    const Term variable = Term::reference(structure);
    if (Checked && machine.built_from == nullptr && !machine.unifier.occurs.is_loose(variable)) {
      if (!bind_checked(variable, built)) return false;
    } else {
      machine.trail.bind(variable, built);
    }
    return true;
  }

  // Builds [head|New], and binds the variable to it.
  void write_pair(Term variable, Term head, Term& tail) {
    Term* cells = heap_top;
    heap_top += 2;
    cells[0] = head;
    cells[1] = tail = Term::reference(cells + 1);
    machine.trail.bind(variable, Term::pointer(Tag::list, cells));
  }

  bool get_pair(Term term, Term& head, Term& tail) {
    if (Base::template is<&Term::is_list_cell>(term)) {
      const Term* cells = term.address(Tag::list);
      const Term first = cells[0];
      tail = cells[1];
      head = first;
      return true;
    }
    if (!term.is_variable()) return backtrack();
    write_pair(term, head = Term::reference(heap_top), tail);
    return true;
  }

  bool get_value_pair(Term term, Term head, Term& tail) {
    term = term.deref();
    if (term.is_list_cell()) {
      const Term* cells = term.address(Tag::list);
      if (!get_value(cells[0], head)) return false;
      tail = cells[1];
      return true;
    }
    if (!term.is_variable()) return backtrack();
    if (Checked && head.is_pointer()) {
      head = head.deref();
      machine.unifier.occurs.hold(head);
      if (head == term || (head.is_compound() && !machine.unifier.occurs.is_loose(term))) {
        const Term pair = Term::pointer(Tag::list, heap_top);
        *heap_top++ = head;
        tail = new_variable();
        return bind_checked(term, pair);
      }
    }
    write_pair(term, head, tail);
    return true;
  }

  bool get_constant_pair(Term term, Term head, Term& tail) {
    if (Base::template is<&Term::is_list_cell>(term)) {
      tail = term.address(Tag::list)[1];
      return get_constant(term.address(Tag::list)[0], head);
    }
    if (!term.is_variable()) return backtrack();
    write_pair(term, head, tail);
    return true;
  }

  bool read_variable(Term& target) {
    target = *structure++;
    return true;
  }
  bool read_value(Term value) { return get_value(*structure++, value); }
  bool read_constant(Term constant) { return get_constant(*structure++, constant); }
  bool read_void(Word count) {
    structure += count;
    return true;
  }

  bool move(Term source, Term& target) {
    target = source;
    return true;
  }
  bool save(Term source, Term& slot) { return move(source, slot); }
  bool load(Term slot, Term& target) { return move(slot, target); }
  bool load_result(Term slot, Term& target) {
    if (slot.is_variable()) [[likely]]
      slot = *slot.cell();
    return move(slot, target);
  }
  bool put_constant(Term constant, Term& target) { return move(constant, target); }

  bool put_variable(Term& target) {
    if (Checked) *heap_top++ = machine.unifier.occurs.loose_marker();
    return set_variable(target);
  }

  bool put_result(Term& target, Term& slot) { return put_variable(target) && save(target, slot); }

  bool put_literal(const StoredTerm* literal, Term& target) {
    this->sync();
    target = literal->get();
    heap_top = machine.heap.top;
    if (heap_top > machine.collector.trigger) machine.trail.countdown.expire();
    return true;
  }

  bool put_list(Term& target) { return move(Term::pointer(Tag::list, heap_top), target); }
  bool put_structure(Term header, Term& target) {
    target = Term::pointer(Tag::structure, heap_top);
    return set_constant(header);
  }
  bool set_variable(Term& target) { return move(new_variable(), target); }
  bool set_void() {
    new_variable();
    return true;
  }
  bool set_constant(Term constant) {
    *heap_top++ = constant;
    return true;
  }

  bool set_value(Term value) {
    if (!Checked || !value.is_pointer()) return set_constant(value);
    value = value.deref();
    if (value.is_variable()) {
      machine.unifier.occurs.hold(value);
      if (value.cell() == structure) [[unlikely]]
        machine.built_from = nullptr;
    } else if (value.is_pointer() && value.bits() < Term::reference(machine.built_from).bits()) {
      machine.built_from = nullptr;
    }
    return set_constant(value);
  }

  bool reserve(Word cells) {
    this->sync();
    machine.heap.require(cells);
    machine.trail.countdown.expire();
    return true;
  }

  bool qualify(Word arguments, Term module) {
    for (; arguments != 0; arguments &= arguments - 1) {
      Term& argument = machine.registers[std::countr_zero(arguments)];
      const Term goal = argument.deref();
      if (goal.is(atom::colon, 2)) continue;
      put_structure(Term::header(Functor(atom::colon, 2)), argument);
      set_constant(module);
      set_value(goal);
    }
    return true;
  }
};

}  // namespace hornet::detail
