// fixed_code.hpp: the instructions that belong to no clause.
//
// Each has an address of its own, by which a frame or a choice point shows what it is for.
#pragma once

#include "compile/instruction.hpp"

namespace hornet::detail::fixed {

template <Op Opcode>
struct Single {
  constexpr operator const Word*() const { return words.data(); }

  std::array<Word, 3> words{static_cast<Word>(Opcode), 0, 1};  // any operands are slots 0 and 1
};

// Entries of predicates. They find the caller's module in the register after the arguments.
inline constexpr Single<Op::enter_catch> enter_catch;
inline constexpr Single<Op::throw_ball> throw_ball;
inline constexpr Single<Op::enter_delimited> enter_delimited;

// Continuations.
inline constexpr Single<Op::leave_catch> leave_catch;
inline constexpr Single<Op::leave_delimited> leave_delimited;  // slots: ball, continuation, level
inline constexpr Single<Op::end_detour> end_detour;  // slots: pc, cut level, count, registers
inline constexpr Single<Op::succeed> succeed;

// Alternatives. A choice point of the first two kinds ends in a cursor, or in a built-in's state.
inline constexpr Single<Op::next_clause> next_clause;
inline constexpr Single<Op::retry_builtin> retry_builtin;
inline constexpr Single<Op::retry_builtin> cleanup_point;  // saved: the handler
inline constexpr Single<Op::discard> catch_point;          // saved: catcher, recovery, module
inline constexpr Single<Op::discard> discard;
inline constexpr Single<Op::exhausted> exhausted;

inline constexpr Single<Op::stop> stop;

inline constexpr std::size_t detour_slots = 3;

}  // namespace hornet::detail::fixed
