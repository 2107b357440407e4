// computation.hpp: the instructions for tests, arithmetic and built-ins.
#pragma once

#include <cmath>
#include <functional>

#include "arithmetic/evaluate.hpp"
#include "machine/instructions/control.hpp"
#include "machine/slow_paths.hpp"
#include "term/compare.hpp"

namespace hornet::detail {

template <bool Checked>
struct Instructions : ControlInstructions<Checked> {
  using Base = ControlInstructions<Checked>;
  using Base::after, Base::backtrack, Base::branch, Base::heap_top, Base::machine, Base::must_wake,
      Base::pc, Base::slowly, Base::sync, Base::wake;

  // --- Built-ins ---

  bool run_inline(Op op, Predicate* predicate, Term* arguments) {
    sync();
    machine.builtin.predicate = predicate;
    const bool succeeded = predicate->run(Args(machine.builtin, arguments));
    machine.trail.cover_attributed();
    if (!succeeded) return backtrack();
    take_heap();
    if (op != Op::run_builtin && this->is_right_loop()) [[likely]]
      return true;
    machine.pc = op == Op::run_builtin ? machine.continuation : after(op);
    return this->reload();
  }

  // After C++ has built terms, of any size.
  void take_heap() {
    heap_top = machine.heap.top;
    if (heap_top > machine.collector.trigger) [[unlikely]]
      machine.trail.countdown.expire();
  }

  Term held(Term argument) {
    if (Checked) machine.unifier.occurs.hold(argument = argument.deref());
    return argument;
  }

  template <class... Terms>
  bool run_on(Op op, Predicate* predicate, Terms... arguments) {
    if (must_wake()) return wake();
    [[maybe_unused]] Term* next = machine.inline_operands.data();
    ((*next++ = held(arguments)), ...);
    return run_inline(op, predicate, machine.inline_operands.data());
  }
  bool builtin0(Predicate* predicate) { return run_on(Op::builtin0, predicate); }
  bool builtin1(Predicate* predicate, Term first) { return run_on(Op::builtin1, predicate, first); }
  bool builtin2(Predicate* predicate, Term first, Term second) {
    return run_on(Op::builtin2, predicate, first, second);
  }
  bool builtin3(Predicate* predicate, Term first, Term second, Term third) {
    return run_on(Op::builtin3, predicate, first, second, third);
  }
  bool run_builtin(Predicate* predicate) {
    machine.trail.wake_from = nullptr;  // the call has woken all; only a stale mark can be left
    for (std::size_t at = 0; Checked && at < predicate->functor.arity(); ++at)
      held(machine.registers[at]);
    return run_inline(Op::run_builtin, predicate, machine.registers.data());
  }
  bool try_builtin(Predicate* predicate) {
    return slowly([&] { machine.try_builtin(*predicate); });
  }
  bool retry_builtin() {
    return slowly([&] { machine.retry_builtin(); });
  }

  bool get_argument(Term index, Term term, Term& result) {
    if (must_wake()) return wake();
    term = term.deref();
    if (is_small(index) && index.small_value() >= 0 && term.is_compound()) [[likely]] {
      const std::size_t at = index.small_value() - 1;
      return at < term.args().size() ? this->move(term.args()[at], result) : backtrack();
    }
    result = this->new_variable();
    pc = after(Op::get_argument);
    return slowly([&] { call_arg(machine, index, term, result); });
  }

  // --- Tests ---

  static bool is_small(Term& term) { return Base::template is<&Term::is_small>(term); }
  static std::int64_t raw(Term small) { return static_cast<std::int64_t>(small.bits()); }
  template <class T>
  static Word order_of(T left, T right) {
    return Word{1} << (static_cast<int>(left >= right) + static_cast<int>(left > right));
  }

  Word standard_order(Term left, Term right) {
    if (is_small(left) && is_small(right)) return order_of(raw(left), raw(right));
    sync();
    return orders::of(compare(machine.heap, left, right));
  }

  bool get_order(Term left, Term right, Term& result) {
    if (must_wake()) return wake();
    constexpr std::array<Term, 3> names{atom::less, atom::equals, atom::greater};
    const Word order = standard_order(left, right);
    return this->move(order == orders::less    ? names[0]
                      : order == orders::equal ? names[1]
                                               : names[2],
                      result);
  }

  bool test_type(Term term, Word set, Distance otherwise) {
    if (must_wake()) return wake();
    return (types::of(term.deref()) & set) != 0 || branch(otherwise);
  }

  bool test_order(Term left, Term right, Word set, Distance otherwise) {
    if (must_wake()) return wake();
    return (standard_order(left, right) & set) != 0 || branch(otherwise);
  }

  bool are_identical(Term left, Term right) {
    left = left.deref();
    right = right.deref();
    if (left == right) return true;
    if (left.tag() != right.tag() || left.is_variable() || !left.is_pointer()) return false;
    sync();
    return identical(machine.heap, left, right);
  }
  bool test_identical(Term left, Term right, Distance otherwise) {
    return must_wake() ? wake() : are_identical(left, right) || branch(otherwise);
  }
  bool test_not_identical(Term left, Term right, Distance otherwise) {
    return must_wake() ? wake() : !are_identical(left, right) || branch(otherwise);
  }

  bool test_numbers(Term left, Term right, Word set, Distance otherwise) {
    if (must_wake()) return wake();
    if (is_small(left) && is_small(right)) [[likely]] {
      if ((order_of(raw(left), raw(right)) & set) != 0) [[likely]]
        return true;
      return branch(otherwise);
    }
    sync();
    const bool holds = compare_slowly(machine.heap, left, right, set);
    take_heap();
    return holds || branch(otherwise);
  }

  bool test_small(Term left, Term right, Word set, Distance otherwise) {
    if (!right.is_small()) __builtin_unreachable();
    return test_numbers(left, right, set, otherwise);
  }

  // --- Arithmetic. Small integers are worked on with their tags ---

  static constexpr std::int64_t integer_tag = Term::small(0).bits();

  // Tells the compiler so, for the parts of a fused run that this one feeds.
  bool give_small(std::int64_t bits, Term& result) {
    if (!Term::from_bits(bits).is_small()) __builtin_unreachable();
    return this->move(Term::from_bits(bits), result);
  }

  bool apply_binary(Term left, Term right, Term& result, BinaryFunction function) {
    if (must_wake()) return wake();
    sync();
    result = apply_slowly(machine.heap, function, left, right);
    take_heap();
    return true;
  }

  bool apply_unary(Term operand, Term& result, UnaryFunction function) {
    if (must_wake()) return wake();
    sync();
    result = function(machine.heap, detail::evaluate(machine.heap, operand));
    take_heap();
    return true;
  }

  bool evaluate(Term operand, Term& result) {
    if (is_small(operand) || operand.is_small_real()) return this->move(operand, result);
    return apply_unary(operand, result, [](Heap&, Term number) { return number; });
  }

  template <class Operation>
  bool on_reals(Term left, Term right, Term& result, Operation operation, BinaryFunction function) {
    if (left.is_small_real() && Base::template is<&Term::is_small_real>(right)) {
      const double value = operation(left.small_real_value(), right.small_real_value());
      const std::optional<Term> small = Term::small_real(value);
      if (small && std::isfinite(value)) return this->move(*small, result);
    }
    return apply_binary(left, right, result, function);
  }

  bool add(Term left, Term right, Term& result) {
    std::int64_t sum = 0;
    if (is_small(left) && is_small(right) &&
        !__builtin_add_overflow(raw(left), raw(right) - integer_tag, &sum)) [[likely]] {
      return give_small(sum, result);
    }
    return on_reals(left, right, result, std::plus(), detail::add);
  }

  bool subtract(Term left, Term right, Term& result) {
    std::int64_t difference = 0;
    if (is_small(left) && is_small(right) &&
        !__builtin_sub_overflow(raw(left), raw(right) - integer_tag, &difference)) [[likely]] {
      return give_small(difference, result);
    }
    return on_reals(left, right, result, std::minus(), detail::subtract);
  }

  bool multiply(Term left, Term right, Term& result) {
    std::int64_t product = 0;
    if (is_small(left) && is_small(right) &&
        !__builtin_mul_overflow(left.small_value(), raw(right) - integer_tag, &product))
        [[likely]] {
      return give_small(product + integer_tag, result);
    }
    return on_reals(left, right, result, std::multiplies(), detail::multiply);
  }

  bool add_small(Term left, Term right, Term& result) {
    if (!right.is_small()) __builtin_unreachable();
    return add(left, right, result);
  }
  bool subtract_small(Term left, Term right, Term& result) {
    if (!right.is_small()) __builtin_unreachable();
    return subtract(left, right, result);
  }

  bool integer_divide(Term left, Term right, Term& result) {
    if (is_small(left) && is_small(right) && right.small_value() > 0) [[likely]] {
      return this->move(Term::small(left.small_value() / right.small_value()), result);
    }
    return apply_binary(left, right, result, detail::integer_divide);
  }

  bool modulo(Term left, Term right, Term& result) {
    if (is_small(left) && is_small(right) && right.small_value() > 0) [[likely]] {
      const std::int64_t rest = left.small_value() % right.small_value();
      return this->move(Term::small(rest < 0 ? rest + right.small_value() : rest), result);
    }
    return apply_binary(left, right, result, detail::modulo);
  }

  bool bit_and(Term left, Term right, Term& result) {
    if (!is_small(left) || !is_small(right))
      return apply_binary(left, right, result, detail::bit_and);
    return this->move(Term::from_bits(left.bits() & right.bits()), result);
  }

  bool bit_or(Term left, Term right, Term& result) {
    if (!is_small(left) || !is_small(right))
      return apply_binary(left, right, result, detail::bit_or);
    return this->move(Term::from_bits(left.bits() | right.bits()), result);
  }

  static bool is_short_shift(Term& count) {
    return is_small(count) && count.bits() < Term::small(60).bits();
  }

  bool shift_left(Term left, Term right, Term& result) {
    if (is_small(left) && is_short_shift(right)) {
      const Term shifted = Term::small(left.small_value() << right.small_value());
      if (shifted.small_value() >> right.small_value() == left.small_value())
        return this->move(shifted, result);
    }
    return apply_binary(left, right, result, detail::shift_left);
  }

  bool shift_right(Term left, Term right, Term& result) {
    if (!is_small(left) || !is_short_shift(right))
      return apply_binary(left, right, result, detail::shift_right);
    return this->move(Term::small(left.small_value() >> right.small_value()), result);
  }
};

}  // namespace hornet::detail
