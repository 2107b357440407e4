#include "compile/disassembler.hpp"

#include <fmt/core.h>

#include "compile/fusion.hpp"

namespace hornet::detail {
namespace {

struct Disassembler {
  Heap& heap;
  const Code& code;
  const Spelling& spelling;

  [[nodiscard]] std::string label(const Word* at, Word distance) const {
    return distance == 0 ? "fail" : fmt::format("@{}", follow(at, distance) - code.words.data());
  }

  [[nodiscard]] std::string key(Term cell) const {
    if (cell.is_header(HeaderKind::box)) return "<box>";
    const bool is_functor = cell.is_header(HeaderKind::functor);
    return spelling.term(is_functor ? heap.indicator(std::bit_cast<Functor>(cell)) : cell);
  }

  [[nodiscard]] std::string table(const Word* at, const SwitchTable& table) const {
    std::string text;
    for (const SwitchTable::Entry& entry : table.entries) {
      if (entry.key == no_key) continue;
      text += fmt::format("{}{}: {}", text.empty() ? "" : ", ", key(Term::from_bits(entry.key)),
                          label(at, entry.label));
    }
    return "{" + text + "}";
  }

  [[nodiscard]] std::string operand(const Word* at, Operand kind, const Word* value) const {
    switch (kind) {
      case Operand::In:
      case Operand::Out: return fmt::format("X{}", *value);
      case Operand::SlotIn:
      case Operand::SlotOut: return fmt::format("Y{}", *value);
      case Operand::Label:
      case Operand::Stream: return label(at, *value);
      case Operand::Constant:
      case Operand::Header: return key(read_wide<Term>(value));
      case Operand::Callee:
        return key(Term::header(spelling.callee(*read_wide<const Predicate*>(value))));
      case Operand::Literal: return spelling.term(read_wide<const StoredTerm*>(value)->get());
      case Operand::Table: return table(at, *read_wide<const SwitchTable*>(value));
      case Operand::Function: return "<function>";
      default: return std::to_string(static_cast<std::int32_t>(*value));
    }
  }
};

}  // namespace

std::string disassemble(Heap& heap, const Code& code, const Spelling& spelling) {
  const Disassembler disassembler{heap, code, spelling};
  std::string text;
  std::size_t fused = 0;  // instructions still to come in this run
  for (const Word* at = code.words.data(); code.contains(at); at += format_of(plain_op(at)).size) {
    const Format& format = format_of(plain_op(at));
    text += fmt::format("{:5} {} {}", at - code.words.data(), fused > 0 ? '+' : ' ', format.name);
    for (std::size_t index = 0; index < format.count; ++index) {
      text += index == 0 ? " " : ", ";
      text += disassembler.operand(at, format.kinds[index], at + format.offsets[index]);
    }
    text += '\n';
    if (fused == 0) fused = parts_of(static_cast<Op>(*at)).size();
    fused = fused > 0 && onward_label(plain_op(at)) == 0 ? fused - 1 : 0;
  }
  return text;
}

}  // namespace hornet::detail
