// registers.hpp: where each variable is, at one point of a clause's code.
//
// A variable is born in a register, and stays there until a call. Only what is needed after a call
// is saved, in a frame that is made just then. A slot is written once on each path, so what an
// older choice point finds in it is never overwritten.
#pragma once

#include <optional>
#include <vector>

#include "compile/assembler.hpp"
#include "compile/variables.hpp"

namespace hornet::detail {

class Registers {
 public:
  static constexpr Word nowhere = ~Word{0};
  // Besides a variable's number, a register may hold these.
  static constexpr std::size_t free = ~std::size_t{0};
  static constexpr std::size_t temporary = free - 1;

  struct Whereabouts {
    Word held_in = nowhere;  // set before `born` if the register is only reserved
    bool born = false;
    bool saved = false;
    bool is_result = false;  // saved while unbound
  };
  // What differs between the branches of a choice.
  struct State {
    std::vector<Whereabouts> variables;
    std::vector<std::size_t> holders;
    Word first_free = 0;  // no temporary register below it is free
    bool has_frame = false;
  };

  Registers(Assembler& assembler, const Variables& variables, std::size_t arity);

  Whereabouts& operator[](std::size_t variable) { return state.variables[variable]; }
  [[nodiscard]] std::size_t holder(Word index) const { return state.holders[index]; }
  // One more than the highest register that holds anything.
  [[nodiscard]] Word extent() const;

  Word take_temporary();
  void take(Word index, std::size_t holder);
  void release(Word index);
  void release_temporary(Word index) {
    if (holder(index) == temporary) release(index);
  }
  void release_if_dead(std::size_t variable, std::size_t position);
  void release_dead(std::size_t position);
  void release_all();

  // Picks the register in which the variable will be born.
  Word reserve(std::size_t variable);
  // The same, for an instruction that is about to write it.
  Word bear(std::size_t variable);
  // The register that has the variable, loading it or making it if need be.
  Word fetch(std::size_t variable);
  // Loads a saved variable into the register that it has just been given.
  void reload(std::size_t variable) {
    const Whereabouts& place = state.variables[variable];
    assembler_.emit(place.is_result ? Op::load_result : Op::load, slots_[variable], place.held_in);
  }
  // Moves the register's variable out of the way.
  void evict(Word index);

  void ensure_frame();
  // Makes it first, if it is not yet born.
  void save(std::size_t variable);
  // Saves each variable in a register that is needed after the position.
  void save_needed(std::size_t position);
  [[nodiscard]] Word frame_size() const { return frame_size_; }

  State state;

 private:
  Assembler& assembler_;
  const Variables& variables_;
  std::vector<Word> slots_;
  Word frame_size_ = 0;
};

}  // namespace hornet::detail
