#include "compile/registers.hpp"

#include <algorithm>
#include <utility>

namespace hornet::detail {

Registers::Registers(Assembler& assembler, const Variables& variables, std::size_t arity)
    : assembler_(assembler), variables_(variables), slots_(variables.count(), nowhere) {
  state.variables.resize(variables.count());
  state.holders.resize(arity, temporary);
  state.holders.resize(variables.argument_registers(), free);
}

Word Registers::extent() const {
  Word extent = state.holders.size();
  while (extent > 0 && holder(extent - 1) == free) --extent;
  return extent;
}

Word Registers::take_temporary() {
  Word index = std::max(state.first_free, variables_.argument_registers());
  while (index < state.holders.size() && holder(index) != free) ++index;
  if (index == register_count) throw resource_error("registers");
  state.first_free = index + 1;
  take(index, temporary);
  return index;
}

void Registers::take(Word index, std::size_t holder) {
  if (index >= state.holders.size()) state.holders.resize(index + 1, free);
  state.holders[index] = holder;
  if (holder < temporary) state.variables[holder].held_in = index;
}

void Registers::release(Word index) {
  if (holder(index) < temporary) state.variables[holder(index)].held_in = nowhere;
  state.holders[index] = free;
  state.first_free = std::min(state.first_free, index);
}

void Registers::release_if_dead(std::size_t variable, std::size_t position) {
  const Word index = state.variables[variable].held_in;
  if (index != nowhere && !variables_.needed_after(variable, position)) release(index);
}

void Registers::release_dead(std::size_t position) {
  for (const std::size_t variable : state.holders) {
    if (variable < temporary) release_if_dead(variable, position);
  }
}

void Registers::release_all() {
  for (Word index = 0; index < state.holders.size(); ++index) release(index);
  state.holders.resize(variables_.argument_registers());
}

Word Registers::reserve(std::size_t variable) {
  if (state.variables[variable].held_in == nowhere) {
    const std::optional<Word> wish = variables_[variable].wish;
    const bool granted = wish && holder(*wish) == free && !state.variables[variable].saved;
    take(granted ? *wish : take_temporary(), variable);
  }
  return state.variables[variable].held_in;
}

Word Registers::bear(std::size_t variable) {
  state.variables[variable].born = true;
  return reserve(variable);
}

Word Registers::fetch(std::size_t variable) {
  const Whereabouts was = state.variables[variable];
  const Word index = bear(variable);
  if (!was.born) {
    assembler_.emit(Op::put_variable, index);
  } else if (was.held_in == nowhere) {
    reload(variable);
  }
  return index;
}

void Registers::evict(Word index) {
  const std::size_t variable = holder(index);
  const Word refuge = take_temporary();
  release(index);
  take(refuge, variable);
  if (state.variables[variable].born) assembler_.emit(Op::move, index, refuge);
}

void Registers::ensure_frame() {
  if (!std::exchange(state.has_frame, true)) assembler_.emit(Op::allocate, 0);
}

void Registers::save(std::size_t variable) {
  Whereabouts& place = state.variables[variable];
  if (place.saved) return;
  place.is_result = !place.born;
  const Word index = bear(variable);
  ensure_frame();
  if (slots_[variable] == nowhere) slots_[variable] = frame_size_++;
  assembler_.emit(place.is_result ? Op::put_result : Op::save, index, slots_[variable]);
  place.saved = true;
}

void Registers::save_needed(std::size_t position) {
  for (const std::size_t variable : state.holders) {
    if (variable >= temporary || !state.variables[variable].born) continue;
    if (variables_.needed_after(variable, position)) save(variable);
  }
}

}  // namespace hornet::detail
