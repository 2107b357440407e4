// count_runs.cpp: takes the place of the dispatch loop in a build of Hornet, for fusions.py.
//
// At exit it appends to the file $HORNET_RUNS a line for each stretch of instructions that ran with
// no jump: how often, how many instructions, and then those and the ones that would have followed.
// A name is followed by `>` if it feeds the next ones, and by `<N` if its operand N could be fed.
#include <fmt/os.h>

#include <cstdlib>
#include <map>
#include <string>

#include "machine/instructions/loop.hpp"

namespace hornet::detail {
namespace {

std::string describe(const Word* at, std::size_t executed) {
  std::string text = std::to_string(executed);
  std::optional<Word> feeder;
  for (std::size_t seen = 1; seen < executed + longest_run; ++seen) {
    const Op op = plain_op(at);
    const Format& format = format_of(op);
    text += fmt::format(" {}", format.name);
    for (std::size_t index = 0; index < format.count; ++index) {
      if (format.kinds[index] != Operand::In || feeder != at[format.offsets[index]]) continue;
      text += fmt::format("<{}", index);
      break;
    }
    if (feeder_of(op) != no_operand) {
      feeder = at[format.offsets[feeder_of(op)]];
      text += '>';
    }
    if ((format.flow == Flow::end && onward_label(op) == 0) || onward(at, op) == at) break;
    at = onward(at, op);
  }
  return text;
}

class Census {
 public:
  Census() = default;
  Census(const Census&) = delete;
  Census& operator=(const Census&) = delete;
  ~Census() try {
    auto file = fmt::output_file(std::getenv("HORNET_RUNS"),
                                 fmt::file::WRONLY | fmt::file::CREATE | fmt::file::APPEND);
    for (const auto& [place, stretch] : stretches_)
      file.print("{} {}\n", stretch.count, stretch.text);
  } catch (const std::exception&) {
    std::abort();
  }

  // Code may be freed and its address used again, so the opcodes are part of the key.
  void add(const Word* start, std::size_t executed, std::size_t opcodes) {
    Stretch& stretch = stretches_[{start, opcodes}];
    if (stretch.count++ == 0) stretch.text = describe(start, executed);
  }

 private:
  struct Stretch {
    std::size_t count = 0;
    std::string text;
  };

  std::map<std::pair<const Word*, std::size_t>, Stretch> stretches_;
};

bool step_plain(Op op, Instructions<false>& cpu) {
  switch (op) {
#define HORNET_OP(name, ...) \
  case Op::name:             \
    return step<Op::name>(cpu);
#include "compile/opcodes.def"
#undef HORNET_OP
  }
  return false;
}

}  // namespace

void interpret_plain(Machine& machine) {
  static Census census;
  Instructions<false> cpu{{{{machine, machine.pc, machine.heap.top, machine.frame, nullptr}}}};
  while (plain_op(cpu.pc) != Op::stop) {
    const Word* start = cpu.pc;
    std::size_t executed = 0;
    std::size_t opcodes = 0;
    for (bool goes_on = true; goes_on; ++executed) {
      opcodes = opcodes * formats.size() + *cpu.pc + 1;
      goes_on = step_plain(plain_op(cpu.pc), cpu);
    }
    census.add(start, executed, opcodes);
  }
}

}  // namespace hornet::detail
