#include "compile/assembler.hpp"

#include <algorithm>

#include "compile/fusion.hpp"

namespace hornet::detail {

Label Assembler::label() { return label_at(section, 0); }

Label Assembler::label_at(Section where, std::size_t index) {
  places_.push_back({where, index});
  return static_cast<Label>(places_.size() - 1);
}

void Assembler::note(Site site) {
  std::vector<Site>& sites = sites_[static_cast<std::size_t>(section)];
  site.offset = current().size();
  if (!sites.empty() && sites.back().offset == site.offset) sites.pop_back();
  sites.push_back(site);
}

Instruction& Assembler::repeat(std::size_t index) {
  const std::vector<Site>& sites = sites_[static_cast<std::size_t>(Section::clauses)];
  note(std::ranges::upper_bound(sites, index, {}, &Site::offset)[-1]);
  return current().emplace_back(instructions(Section::clauses)[index]);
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
  section = Section::clauses;
  note({});  // the write streams after them belong to no goal
  code.words.resize(lay_out());
  for (const std::vector<Instruction>& part : sections_) {
    for (const Instruction& instruction : part) {
      if (!instruction.dropped) encode(instruction, &code.words[instruction.offset]);
    }
  }
  for (std::size_t part = 0; part < sections_.size(); ++part) {
    for (const Site& site : sites_[part])
      code.sites.emplace_back(site).offset = sections_[part][site.offset].offset;
  }
  fuse(code.words);
}

}  // namespace hornet::detail
