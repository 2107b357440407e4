// loop.hpp: the dispatch loop, expanded from the lists of instructions and fusions.
//
// Each instruction ends in a jump of its own to the next, which is what lets the processor predict
// them. The loop is compiled twice, with and without the occurs check.
#pragma once

#include <utility>

#include "compile/fusion.hpp"
#include "machine/instructions/computation.hpp"
#include "machine/interpreter.hpp"

namespace hornet::detail {

template <Op Opcode, std::size_t Index, bool Fed = false, class Cpu>
decltype(auto) decode(Cpu& cpu, Term* feeder) {
  constexpr Operand kind = format_of(Opcode).kinds[Index];
  const Word* at = cpu.pc + format_of(Opcode).offsets[Index];
  if constexpr (Fed) {
    return (*feeder);
  } else if constexpr (kind == Operand::In || kind == Operand::Out) {
    return (cpu.machine.registers[*at]);
  } else if constexpr (kind == Operand::SlotIn || kind == Operand::SlotOut) {
    return (cpu.frame->slots()[*at]);
  } else if constexpr (width(kind) == 1) {
    return *at;
  } else if constexpr (kind == Operand::Constant || kind == Operand::Header) {
    return LazyTerm{at};
  } else if constexpr (kind == Operand::Callee) {
    return read_wide<Predicate*>(at);
  } else if constexpr (kind == Operand::Literal) {
    return read_wide<const StoredTerm*>(at);
  } else if constexpr (kind == Operand::Table) {
    return read_wide<SwitchTable*>(at);
  } else {
    return read_wide<std::conditional_t<Opcode == Op::apply_unary, UnaryFunction, BinaryFunction>>(
        at);
  }
}

template <Op Opcode>
struct Handler;

#define HORNET_OP(name, ...)                                                                  \
  template <>                                                                                 \
  struct Handler<Op::name> {                                                                  \
    template <std::size_t Fed, class Cpu, std::size_t... Index>                               \
    static bool run(Cpu& cpu, [[maybe_unused]] Term* feeder, std::index_sequence<Index...>) { \
      return cpu.name(decode<Op::name, Index, Index == Fed>(cpu, feeder)...);                 \
    }                                                                                         \
  };
#include "compile/opcodes.def"
#undef HORNET_OP

// Runs the instructions in turn, for as long as each leads to the next.
template <Part First, Part... Rest, class Cpu>
bool step(Cpu& cpu, Term* feeder = nullptr) {
  constexpr Op op = First.op;
  constexpr std::size_t feeding = feeder_of(op);
  Term* next_feeder = feeder;
  if constexpr (feeding != no_operand)
    next_feeder = &decode<op, feeding, feeding == First.fed>(cpu, feeder);
  constexpr auto operands = std::make_index_sequence<format_of(op).count>();
  if (!Handler<op>::template run<First.fed>(cpu, feeder, operands)) return false;
  cpu.pc = onward(cpu.pc, op);
  if constexpr (sizeof...(Rest) > 0) return step<Rest...>(cpu, next_feeder);
  return true;
}

// A fused run's label is named after its line in fusions.def.
#define HORNET_PASTE(left, right) left##right
#define HORNET_RUN_LABEL(line) HORNET_PASTE(run_, line)
#define HORNET_HANDLER(label, ...)                     \
  label:                                               \
  if (step<__VA_ARGS__>(cpu)) goto* handlers[*cpu.pc]; \
  goto* handlers[*cpu.pc];

template <bool Checked>
#ifndef __SANITIZE_ADDRESS__  // instrumenting one huge function takes minutes
[[gnu::flatten]]
#endif
void interpret(Machine& machine) {
  using enum Op;
  static const void* const labels[] = {
#define HORNET_OP(name, ...) Op::name == stop ? &&leave_loop : &&name##_label,
#include "compile/opcodes.def"
#undef HORNET_OP
#define HORNET_FUSE(...) &&HORNET_RUN_LABEL(__LINE__),
#include "compile/fusions.def"
#undef HORNET_FUSE
  };
  // A copy on the stack is reached with no register and no instruction to find its address.
  const std::array handlers = std::to_array(labels);
  Instructions<Checked> cpu{{{{machine, machine.pc, machine.heap.top, machine.frame, nullptr}}}};
  goto* handlers[*cpu.pc];

#define HORNET_OP(name, ...) HORNET_HANDLER(name##_label, name)
#include "compile/opcodes.def"
#undef HORNET_OP
#define HORNET_FUSE(...) HORNET_HANDLER(HORNET_RUN_LABEL(__LINE__), __VA_ARGS__)
#include "compile/fusions.def"
#undef HORNET_FUSE
leave_loop:;
}

}  // namespace hornet::detail
