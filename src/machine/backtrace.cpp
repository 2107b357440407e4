#include "machine/backtrace.hpp"

#include <algorithm>

#include "compile/fusion.hpp"
#include "machine/fixed_code.hpp"
#include "machine/machine.hpp"
#include "term/inspect.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t most_frames = 16;
constexpr std::size_t most_frames_searched = 200;
constexpr std::size_t largest_operand = 32;

// The values that the instruction was working on.
std::vector<Term> operands_at(Machine& machine) {
  const Op op = plain_op(machine.pc);
  if (op == Op::run_builtin || op == Op::try_builtin) {
    const Term* first = op == Op::run_builtin ? machine.registers.data() : machine.choice->saved();
    if (op == Op::try_builtin && machine.choice->alternative != fixed::retry_builtin) return {};
    return {first, first + machine.builtin.predicate->functor.arity()};
  }
  std::vector<Term> values;
  const Format& format = format_of(op);
  const bool computes = (op >= Op::builtin0 && op <= Op::builtin3) ||
                        (op >= Op::test_numbers && op <= Op::apply_binary);
  for (std::size_t at = 0; computes && at < format.count; ++at) {
    if (format.kinds[at] == Operand::In)
      values.push_back(machine.registers[machine.pc[format.offsets[at]]]);
  }
  return values;
}

Clause* clause_of(Predicate& predicate, std::uint64_t id) {
  Clause* found = nullptr;
  predicate.clauses.for_each_linked([&](Clause& clause) {
    if (clause.birth == id) found = &clause;
  });
  return found;
}

}  // namespace

void Backtrace::record(Machine& machine) {
  addresses_.clear();
  // Library frames in a row tell a program's author nothing, so only the first is kept.
  bool in_library = true;
  const auto note = [&](const Word* address) {
    const Code* code = machine.database.code_at(address);
    if (code == nullptr) return false;
    const bool library = code->predicate->module.library;
    if (!library || !in_library || addresses_.empty()) addresses_.push_back(address);
    in_library = library;
    return true;
  };
  const Frame* frame = machine.frame;
  const Word* continuation = machine.continuation;
  if (note(machine.pc) && machine.liveness.at(machine.pc).has_frame) {
    continuation = frame->continuation;
    frame = frame->previous;
  }
  for (std::size_t searched = 0;
       frame != nullptr && searched < most_frames_searched && addresses_.size() < most_frames;
       ++searched) {
    if (in_library && frame == last_call.frame && continuation == last_call.continuation)
      note(last_call.site);
    note(continuation - 1);  // in the call, not after it
    continuation = frame->continuation;
    frame = frame->previous;
  }

  Heap& heap = machine.heap;
  std::vector<Term> known;
  std::int64_t position = 0;
  for (const Term value : operands_at(machine)) {
    const Term pair = heap.compound(atom::minus, {Term::small(position++), value});
    if (tree_size(value, largest_operand) < largest_operand) known.push_back(pair);
  }
  const std::span<const Term> cells = flatten(heap, heap.list(known), Attributes::drop);
  operands_.assign(cells.begin(), cells.end());
  const Op op = plain_op(machine.pc);
  builtin_ = op >= Op::test_numbers && op <= Op::apply_binary ? nullptr : machine.builtin.predicate;
}

Term Backtrace::frames(Machine& machine) const {
  Heap& heap = machine.heap;
  std::vector<Term> frames;
  for (const Word* address : addresses_) {
    const Code* code = machine.database.code_at(address);
    const Site* site = code != nullptr ? code->site_at(address) : nullptr;
    Clause* clause = site != nullptr ? clause_of(*code->predicate, site->clause) : nullptr;
    if (clause == nullptr) continue;

    const Term* cells = heap.top;
    Term term = instantiate(heap, clause->cells());
    if (clause->form == ClauseForm::fact) term = heap.compound(atom::neck, {term, atom::true_});
    const Term goal = site->goal == 0 ? term.arg(0) : cells[site->goal].deref();
    std::vector<Term> known;
    const bool innermost = address == addresses_.front();
    for (const Term pair : list_items(innermost ? instantiate(heap, operands_) : atom::nil)) {
      const std::size_t position = pair.arg(0).small_value();
      if (builtin_ == nullptr && site->operands[position] != 0) {
        known.push_back(
            heap.compound(atom::equals, {cells[site->operands[position]], pair.arg(1)}));
      } else if (builtin_ != nullptr && goal.is(builtin_->functor)) {
        known.push_back(heap.compound(atom::equals, {goal.arg(position), pair.arg(1)}));
      }
    }
    frames.push_back(heap.compound(
        "frame", {machine.database.reference(*clause), term, goal, heap.list(known)}));
  }
  return heap.list(frames);
}

}  // namespace hornet::detail
