// instruction.hpp: how instructions lie in memory.
//
// An instruction is its opcode and then its operands, each of one 32-bit word or two.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <initializer_list>
#include <span>
#include <string_view>

#include "term/term.hpp"

namespace hornet::detail {

using Word = std::uint32_t;

inline constexpr std::size_t max_predicate_arity = 1024;
inline constexpr std::size_t register_count = std::size_t{1} << 17;
// The most cells of heap and stack that code may take between two calls without `reserve`.
inline constexpr std::size_t unchecked_cells = 256;

// The numbers after these are fused runs of them; see fusions.def.
enum class Op : Word {
#define HORNET_OP(name, ...) name,
#include "compile/opcodes.def"
#undef HORNET_OP
};

enum class Operand : std::uint8_t {
  In,         // a register that is read
  Out,        // a register that is written
  Arguments,  // so many registers, from the first, are read
  SlotIn,     // a slot of the frame that is read
  SlotOut,    // a slot of the frame that is written
  Count,      // a plain number
  Label,      // a distance forward from this instruction, in bytes; 0 for none
  Stream,     // a distance to or from a write stream, which has the effect of its read stream
  // The rest take two words.
  Constant,  // an immediate term
  Header,    // a functor
  Callee,    // Predicate*
  Literal,   // StoredTerm*
  Table,     // SwitchTable*
  Function,  // an arithmetic function
};

inline constexpr std::size_t most_operands = 7;

enum class Flow : bool { next, end };

constexpr std::size_t width(Operand kind) { return kind >= Operand::Constant ? 2 : 1; }

struct Format {
  constexpr Format(std::string_view name, Flow flow, std::initializer_list<Operand> operands)
      : name(name), flow(flow) {
    for (const Operand kind : operands) {
      kinds[count] = kind;
      offsets[count++] = size;
      size += width(kind);
    }
  }

  std::string_view name;
  Flow flow;
  std::uint8_t count = 0;
  std::uint8_t size = 1;  // in words, like the offsets
  std::array<Operand, most_operands> kinds{};
  std::array<std::uint8_t, most_operands> offsets{};
};

inline constexpr auto formats = [] {
  using enum Operand;
  return std::array{
#define HORNET_OP(name, flow, ...) Format(#name, Flow::flow, {__VA_ARGS__}),
#include "compile/opcodes.def"
#undef HORNET_OP
  };
}();

// Takes a plain opcode, not a fused one.
constexpr const Format& format_of(Op op) { return formats[static_cast<std::size_t>(op)]; }

// Where in the instruction lies the label that it goes to as a rule; 0 if it goes to the next one.
constexpr std::size_t onward_label(Op op) {
  const Format& format = format_of(op);
  switch (op) {
    case Op::jump: return format.offsets[0];
    case Op::bind_built:
    case Op::try_clause:
    case Op::retry_clause:
    case Op::trust_clause: return format.offsets[1];
    case Op::switch_same:
    case Op::switch_free:
    case Op::switch_list:
    case Op::switch_structure: return format.offsets[2];
    default: return 0;
  }
}

template <class T>
T read_wide(const Word* at) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, at, sizeof bits);
  return std::bit_cast<T>(bits);
}

inline const Word* follow(const Word* instruction, Word distance) {
  const char* bytes = reinterpret_cast<const char*>(instruction);
  return reinterpret_cast<const Word*>(bytes + static_cast<std::int32_t>(distance));
}

// The instruction that comes after this one in a fused run.
inline const Word* onward(const Word* at, Op op) {
  return onward_label(op) != 0 ? follow(at, at[onward_label(op)]) : at + format_of(op).size;
}

// Sets of types, for test_type and switch_type: a bit for each tag, then for each kind of box.
namespace types {

constexpr Word bit(Tag tag) { return Word{1} << static_cast<int>(tag); }
constexpr Word bit(BoxKind kind) { return Word{256} << static_cast<int>(kind); }
inline Word of(Term term) { return term.is_box() ? bit(term.box_kind()) : bit(term.tag()); }

inline constexpr Word variable = bit(Tag::reference);
inline constexpr Word compound = bit(Tag::structure) | bit(Tag::list);
inline constexpr Word atom = bit(Tag::atom);
inline constexpr Word string = bit(BoxKind::string);
inline constexpr Word real = bit(Tag::real) | bit(BoxKind::real);
inline constexpr Word integer =
    bit(Tag::integer) | bit(BoxKind::positive_integer) | bit(BoxKind::negative_integer);
inline constexpr Word atomic = atom | string | real | integer;
inline constexpr Word bound = atomic | compound;

}  // namespace types

// Sets of outcomes of a comparison.
namespace orders {

inline constexpr Word less = 1;
inline constexpr Word equal = 2;
inline constexpr Word greater = 4;

constexpr Word of(int order) { return order < 0 ? less : order == 0 ? equal : greater; }
// With the two sides exchanged.
constexpr Word mirrored(Word set) { return (set & less) << 2 | (set & equal) | set >> 2; }

}  // namespace orders

}  // namespace hornet::detail
