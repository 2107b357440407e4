#include "compile/assembler.hpp"

#include "compile/fusion.hpp"

namespace hornet::detail {

Label Assembler::label() { return label_at(section, 0); }

Label Assembler::label_at(Section where, std::size_t index) {
  places_.push_back({where, index});
  return static_cast<Label>(places_.size() - 1);
}

void Assembler::note(Site site) {
  site.offset = instructions(Section::clauses).size();
  if (!sites_.empty() && sites_.back().offset == site.offset) sites_.pop_back();
  sites_.push_back(site);
}

Word Assembler::lay_out() {
  Word size = 0;
  for (std::vector<Instruction>& part : sections_) {
    part.push_back({Op::fail, {}, true});  // gives the end of the section an offset
    for (Instruction& instruction : part) {
      instruction.offset = size;
      if (!instruction.dropped) size += format_of(instruction.op).size;
    }
  }
  return size;
}

Word Assembler::distance(const Instruction& from, std::uint64_t label) {
  if (static_cast<Label>(label) == Label::none) return 0;
  const Place& to = places_[label];
  return (instructions(to.section)[to.index].offset - from.offset) * sizeof(Word);
}

void Assembler::encode(const Instruction& instruction, Word* words) {
  const Format& format = format_of(instruction.op);
  words[0] = static_cast<Word>(instruction.op);
  for (std::size_t at = 0; at < format.count; ++at) {
    const Operand kind = format.kinds[at];
    const std::uint64_t operand = instruction.operands[at];
    if (kind == Operand::Label || kind == Operand::Stream) {
      words[format.offsets[at]] = distance(instruction, operand);
    } else if (width(kind) == 1) {
      words[format.offsets[at]] = operand;
    } else {
      std::memcpy(words + format.offsets[at], &operand, sizeof operand);
    }
    if (kind != Operand::Table) continue;
    for (SwitchTable::Entry& entry : std::bit_cast<SwitchTable*>(operand)->entries) {
      entry.label = distance(instruction, entry.label);
    }
  }
}

void Assembler::finish(Code& code) {
  note({});  // write streams belong to no goal
  code.words.resize(lay_out());
  for (const std::vector<Instruction>& part : sections_) {
    for (const Instruction& instruction : part) {
      if (!instruction.dropped) encode(instruction, &code.words[instruction.offset]);
    }
  }
  for (Site& site : sites_) site.offset = instructions(Section::clauses)[site.offset].offset;
  code.sites = std::move(sites_);
  fuse(code.words);
}

}  // namespace hornet::detail
