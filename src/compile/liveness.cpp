#include "compile/liveness.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "compile/fusion.hpp"

namespace hornet::detail {
namespace {

struct Live {
  std::set<Word> registers;
  std::set<Word> slots;
  bool frame = false;

  void add(const Live& other) {
    registers.insert(other.registers.begin(), other.registers.end());
    slots.insert(other.slots.begin(), other.slots.end());
    frame |= other.frame;
  }
};

template <class Visit>
void for_each_operand(const Word* at, Operand kind, Visit visit) {
  const Format& format = format_of(plain_op(at));
  for (std::size_t operand = 0; operand < format.count; ++operand) {
    if (format.kinds[operand] == kind) visit(at[format.offsets[operand]]);
  }
}

// A label of try_clause and its kin leads to a whole clause, which reads just the arguments.
bool enters_clause(const Word* at) {
  const Op op = plain_op(at);
  return op == Op::try_clause || op == Op::retry_clause || op == Op::trust_clause;
}

// From what is live after the instruction to what is live before it.
void step_back(const Word* at, Live& live) {
  for_each_operand(at, Operand::Out, [&](Word target) { live.registers.erase(target); });
  for_each_operand(at, Operand::SlotOut, [&](Word slot) { live.slots.erase(slot); });
  for_each_operand(at, Operand::In, [&](Word source) { live.registers.insert(source); });
  for_each_operand(at, Operand::SlotIn, [&](Word slot) { live.slots.insert(slot); });
  for_each_operand(at, Operand::Arguments, [&](Word count) {
    for (Word argument = 0; argument < count; ++argument) live.registers.insert(argument);
  });
  const Op op = plain_op(at);
  if (op == Op::allocate) live.frame = false;
  if (op == Op::deallocate || op == Op::leave || op == Op::leave_catch || op == Op::leave_delimited)
    live.frame = true;
}

// The compiler loads a saved level directly before the cut that uses it.
void find_cuts(std::span<const Word* const> code, Liveness& result) {
  for (std::size_t at = 0; at + 2 < code.size(); ++at) {
    const Op next = plain_op(code[at + 1]);
    if (plain_op(code[at]) != Op::load || (next != Op::cut && next != Op::soft_cut)) continue;
    if (!std::ranges::binary_search(result.slots, code[at][1])) continue;
    result.level_slots.push_back(code[at][1]);
    result.negated |= plain_op(code[at + 2]) == Op::fail;
  }
}

}  // namespace

Liveness analyse_liveness(const Word* start) {
  // Labels only lead forward, so one pass finds the rest of the clause, and one pass back solves
  // it.
  Liveness result;
  std::vector<const Word*> code;
  std::map<const Word*, Live> at_label;
  const auto note_slot = [&](Word slot) {
    result.slots_used = std::max(result.slots_used, slot + 1);
  };
  for (const Word* at = start; at != nullptr;) {
    code.push_back(at);
    if (enters_clause(at)) break;
    for_each_operand(at, Operand::Label, [&](Word label) { at_label[follow(at, label)]; });
    for_each_operand(at, Operand::SlotIn, note_slot);
    for_each_operand(at, Operand::SlotOut, note_slot);
    if (const Format& format = format_of(plain_op(at)); format.flow == Flow::next) {
      at += format.size;
    } else {
      const auto next = at_label.upper_bound(at);
      at = next == at_label.end() ? nullptr : next->first;
    }
  }

  Live live;
  for (auto place = code.rbegin(); place != code.rend(); ++place) {
    const Word* at = *place;
    if (format_of(plain_op(at)).flow == Flow::end) live = {};
    for_each_operand(at, Operand::Label,
                     [&](Word label) { live.add(at_label[follow(at, label)]); });
    step_back(at, live);
    if (const auto label = at_label.find(at); label != at_label.end()) label->second = live;
  }
  result.registers.assign(live.registers.begin(), live.registers.end());
  result.slots.assign(live.slots.begin(), live.slots.end());
  result.has_frame = live.frame;
  find_cuts(code, result);
  return result;
}

const Liveness& LivenessCache::find(const Word* address) {
  const auto known = known_.find(address);
  if (known != known_.end()) return known->second;
  return known_.emplace(address, analyse_liveness(address)).first->second;
}

void LivenessCache::clear() {
  recent_.fill({});
  known_.clear();
}

}  // namespace hornet::detail
