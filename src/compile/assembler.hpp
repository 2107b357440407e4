// assembler.hpp: gathers instructions and labels, and lays them out as words.
#pragma once

#include <array>
#include <optional>
#include <type_traits>
#include <vector>

#include "compile/code.hpp"

namespace hornet::detail {

// In the order of the finished code. Write streams lie last, out of the way of the read streams.
enum class Section : std::uint8_t { selection, clauses, streams };

// Label::none makes a test or a switch backtrack.
enum class Label : Word { none };

struct Instruction {
  Op op;
  std::array<std::uint64_t, most_operands> operands{};
  bool dropped = false;
  Word offset = 0;
};

class Assembler {
 public:
  // The operands come in the order of opcodes.def.
  template <class... Operands>
  void emit(Op op, Operands... operands) {
    current().push_back({op, {bits_of(operands)...}});
  }

  Label label();
  void place(Label label) { places_[static_cast<Word>(label)] = {section, current().size()}; }
  Label label_at(Section where, std::size_t index);
  // The site of the instructions that come next.
  void note(Site site);
  // Emits a copy of the instruction at this index among the clauses, with its site.
  Instruction& repeat(std::size_t index);

  std::vector<Instruction>& instructions(Section where) {
    return sections_[static_cast<std::size_t>(where)];
  }
  std::vector<Instruction>& current() { return instructions(section); }

  void finish(Code& code);

  Section section = Section::clauses;

 private:
  struct Place {
    Section section;
    std::size_t index;
  };

  template <class T>
  static std::uint64_t bits_of(T operand) {
    if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
      return static_cast<std::uint64_t>(operand);
    } else {
      return std::bit_cast<std::uint64_t>(operand);
    }
  }

  Word lay_out();
  Word distance(const Instruction& from, std::uint64_t label);
  void encode(const Instruction& instruction, Word* words);

  std::array<std::vector<Instruction>, 3> sections_;
  std::vector<Place> places_{1};
  std::array<std::vector<Site>, 3> sites_;  // by section, with indexes for offsets
};

}  // namespace hornet::detail
