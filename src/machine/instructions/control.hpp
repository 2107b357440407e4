// control.hpp: the instructions that call, return, choose and cut.
#pragma once

#include "machine/instructions/unification.hpp"

namespace hornet::detail {

template <bool Checked>
struct ControlInstructions : UnificationInstructions<Checked> {
  using Base = UnificationInstructions<Checked>;
  using Base::after, Base::backtrack, Base::branch, Base::frame, Base::heap_top, Base::machine,
      Base::must_wake, Base::pc, Base::slowly, Base::wake;

  bool allocate(Word slots) {
    auto* made = push_below<Frame>(stack_top(frame, machine.choice), slots);
    made->previous = frame;
    made->continuation = machine.continuation;
    frame = made;
    return true;
  }

  bool deallocate() {
    machine.continuation = frame->continuation;
    frame = frame->previous;
    return true;
  }

  bool execute(Predicate* callee, Word /*arity*/) {
    machine.cut_level = machine.choice;
    pc = callee->entry;
    if (--machine.trail.countdown.left >= 0) [[likely]]
      return false;
    return slowly([&] { machine.poll(callee); });
  }

  bool call(Predicate* callee, Word arity) {
    machine.continuation = after(Op::call);
    return execute(callee, arity);
  }

  bool execute_goal(Term module, Word count) {
    if (must_wake()) return wake();
    this->sync();
    return execute(&machine.prepare_call(module.atom(), count), 0);
  }

  bool call_goal(Term module, Word count) {
    if (must_wake()) return wake();
    this->sync();
    return call(&machine.prepare_call(module.atom(), count), 0);
  }
  static_assert(format_of(Op::call_goal).size == format_of(Op::call).size);

  bool note_site() {
    machine.backtrace.last_call = {pc, frame, machine.continuation};
    return true;
  }

  bool proceed() {
    pc = machine.continuation;
    return false;
  }

  // A long way back from a recursion builds terms and makes no call, so it has a check of its own.
  bool leave() {
    deallocate();
    proceed();
    if (heap_top <= machine.collector.trigger) [[likely]]
      return false;
    return slowly([&] { machine.poll(nullptr); });
  }

  bool jump(Word /*label*/) { return true; }
  bool fail() { return must_wake() ? wake() : backtrack(); }

  // Copying a few dead registers costs less than counting.
  static constexpr Word always_copied = 3;
  static void copy_registers(const Term* from, std::size_t count, Term* to) {
#pragma GCC unroll 4
    for (std::size_t at = 0; at < always_copied; ++at) to[at] = from[at];
    if (count <= always_copied) [[likely]]
      return;
    for (std::size_t at = always_copied; at < count; ++at) to[at] = from[at];
  }

  void push_choice(const Word* alternative, Word count) {
    ChoicePoint* const previous = machine.choice;
    Term* const top = stack_top(frame, previous);
    auto* made = push_below<ChoicePoint>(top, always_copied);
    if (count <= always_copied) [[likely]] {
      copy_registers(machine.registers.data(), always_copied, made->saved());
    } else {
      made = push_below<ChoicePoint>(top, count);
      copy_registers(machine.registers.data(), count, made->saved());
    }
    *made = {alternative, previous,          frame, machine.continuation,
             heap_top,    machine.trail.top, count};
    machine.choice = made;
    machine.trail.boundary = heap_top;
  }

  ChoicePoint& restore(std::size_t count) {
    ChoicePoint& choice = *machine.choice;
    machine.trail.undo(choice.trail_top);
    machine.continuation = choice.continuation;
    copy_registers(choice.saved(), count, machine.registers.data());
    // Nothing is held across this call, which would cost the whole loop a register.
    if (choice.heap_top < machine.trail.floor ||
        (Checked && machine.unifier.occurs.rests_above(choice.heap_top, choice.trail_top)))
        [[unlikely]] {
      machine.restore();
    }
    heap_top = machine.choice->heap_top;
    frame = machine.choice->frame;
    return *machine.choice;
  }

  bool try_clause(Word arity, Word /*clause*/) {
    push_choice(after(Op::try_clause), arity);
    return true;
  }

  bool retry_clause(Word arity, Word /*clause*/) {
    ChoicePoint& choice = restore(arity);
    choice.alternative = after(Op::retry_clause);
    machine.cut_level = choice.previous;
    return true;
  }

  bool trust_clause(Word arity, Word /*clause*/) {
    machine.set_choice(machine.cut_level = restore(arity).previous);
    return true;
  }

  bool try_else(Word count, Word label) {
    if (must_wake()) return wake();
    push_choice(follow(pc, label), count);
    return true;
  }

  bool trust_else() {
    machine.set_choice(restore(machine.choice->count).previous);
    return true;
  }

  bool discard() {
    machine.set_choice(machine.choice->previous);
    return backtrack();
  }

  bool get_level(Term& level) { return this->move(disguise(machine.cut_level), level); }
  bool get_choice(Term& level) {
    return must_wake() ? wake() : this->move(disguise(machine.choice), level);
  }

  bool cut_to(ChoicePoint* level, Op op) {
    if (must_wake()) return wake();
    if (machine.newest_cleanup < level) [[unlikely]] {
      pc = after(op);
      return slowly([&] { machine.cut_with_cleanups(level); });
    }
    machine.set_choice(level);
    return true;
  }
  bool neck_cut() { return cut_to(machine.cut_level, Op::neck_cut); }
  bool cut(Term level) { return cut_to(reveal<ChoicePoint>(level), Op::cut); }

  bool soft_cut(Term level) {
    if (must_wake()) return wake();
    this->sync();
    machine.soft_cut(reveal<ChoicePoint>(level));
    return true;
  }

  // The switches leave their register dereferenced, for the clause that they pick.
  bool switch_list(Term& subject, Distance unbound, Word /*list*/, LazyTerm constant,
                   Distance matched, Distance other) {
    if (Base::template is<&Term::is_list_cell>(subject)) return true;
    if (subject == Term(constant)) return branch(matched);
    return subject.is_variable() ? branch(unbound) : branch(other);
  }

  bool switch_structure(Term& subject, Distance unbound, Word /*fitting*/, LazyTerm constant,
                        Distance matched, Distance other, Term header) {
    if (Base::template is<&Term::is_structure>(subject)) {
      return *subject.address(Tag::structure) == header || branch(other);
    }
    if (subject == Term(constant)) return branch(matched);
    return subject.is_variable() ? branch(unbound) : branch(other);
  }

  bool switch_key(Term& subject, Distance unbound, SwitchTable* table, Distance other) {
    subject = subject.deref();
    if (subject.is_variable()) return branch(unbound);
    const SwitchTable::Entry& entry = table->find(key_of(subject));
    return entry.key != no_key ? branch(entry.label) : branch(other);
  }

  bool switch_type(Term& subject, Distance unbound, Word set, Distance inside, Distance outside) {
    subject = subject.deref();
    if (subject.is_variable()) return branch(unbound);
    return (types::of(subject) & set) != 0 ? branch(inside) : branch(outside);
  }

  bool switch_order(Term& left, Term& right, Distance unknown, Distance less, Distance equal,
                    Distance greater) {
    if (!Base::template is<&Term::is_small>(left) || !Base::template is<&Term::is_small>(right)) {
      return branch(unknown);
    }
    if (left == right) return branch(equal);
    return left.small_value() < right.small_value() ? branch(less) : branch(greater);
  }

  bool switch_same(Term left, Term right, Word /*unknown*/, Distance same, Distance different) {
    if (left.is_pointer() && (left = left.deref()).is_pointer()) return true;
    if (right.is_pointer() && (right = right.deref()).is_pointer()) return true;
    return left == right ? branch(same) : branch(different);
  }

  bool switch_free(Term output, Term value, Word /*free*/, Distance otherwise) {
    output = output.deref();
    if (!output.is_variable() || output.is_attributed()) return branch(otherwise);
    if (!Checked || (value = value.deref()).is_atomic()) return true;
    return (machine.unifier.occurs.is_loose(output) && value != output) || branch(otherwise);
  }

  bool peek(Term compound, Word offset, Term& target) {
    return this->move(
        *std::bit_cast<const Term*>(compound.bits() + static_cast<std::int32_t>(offset)), target);
  }

  bool forward(Predicate* definition) {
    pc = definition->entry;
    return false;
  }
  bool enter_fixed(Predicate* definition) {
    pc = definition->fixed;
    return false;
  }
  bool link(Predicate* predicate) {
    return slowly([&] { machine.link(*predicate); });
  }
  bool first_clause(Predicate* predicate) {
    return slowly([&] { machine.first_clause(*predicate); });
  }
  bool next_clause() {
    return slowly([&] { machine.next_clause(); });
  }
  bool no_matching_rule(Predicate* predicate) {
    return slowly([&] { machine.refuse_call(*predicate); });
  }

  bool enter_catch() {
    return slowly([&] { machine.enter_catch(); });
  }
  bool leave_catch() {
    if (must_wake()) return wake();
    const ChoicePoint& newest = *machine.choice;
    if (newest.frame == frame && newest.alternative == fixed::catch_point)
      machine.set_choice(newest.previous);
    return leave();
  }
  bool throw_ball() {
    return slowly([&] { machine.throw_ball(machine.registers[0]); });
  }

  bool enter_delimited() {
    return slowly([&] { machine.enter_delimited(); });
  }
  bool leave_delimited(Term /*ball*/, Term continuation) {
    return must_wake() ? wake() : this->get_constant(continuation, Term::small(0)) && leave();
  }

  bool end_detour() {
    return must_wake() ? slowly([&] { machine.poll(nullptr); })
                       : slowly([&] { machine.end_detour(); });
  }

  bool succeed() { return must_wake() ? wake() : exhausted(); }
  bool exhausted() {
    this->sync();
    pc = fixed::stop;
    return false;
  }
  bool stop() { return false; }
};

}  // namespace hornet::detail
