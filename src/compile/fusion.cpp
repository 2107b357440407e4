#include "compile/fusion.hpp"

#include <algorithm>

namespace hornet::detail {
namespace {

struct Run {
  constexpr Run(std::initializer_list<Part> list) : size(list.size()) {
    std::copy(list.begin(), list.end(), parts.begin());
  }

  std::array<Part, longest_run> parts{};
  std::uint8_t size;
};

constexpr auto runs = [] {
  using enum Op;
  return std::to_array<Run>({
#define HORNET_FUSE(...) {__VA_ARGS__},
#include "compile/fusions.def"
#undef HORNET_FUSE
  });
}();

constexpr Op first_op(const Run& run) { return run.parts.front().op; }
static_assert(std::ranges::is_sorted(runs, {}, first_op), "keep to the order of opcodes.def");

bool starts_with(const Word* at, const Run& run) {
  const auto operand = [&](Op op, std::size_t index) { return at[format_of(op).offsets[index]]; };
  Word feeder = 0;
  for (const Part& part : std::span(run.parts).first(run.size)) {
    if (plain_op(at) != part.op) return false;
    if (part.fed != no_operand && operand(part.op, part.fed) != feeder) return false;
    if (feeder_of(part.op) != no_operand) feeder = operand(part.op, feeder_of(part.op));
    at = onward(at, part.op);
  }
  return true;
}

}  // namespace

std::span<const Part> parts_of(Op op) {
  if (static_cast<std::size_t>(op) < formats.size()) return {};
  const Run& run = runs[static_cast<std::size_t>(op) - formats.size()];
  return std::span(run.parts).first(run.size);
}

// Of two runs as long, the list has the one that is fed more first.
void fuse(std::span<Word> code) {
  while (!code.empty()) {
    const auto op = static_cast<Op>(code.front());
    const Run* longest = nullptr;
    for (const auto* run = std::ranges::lower_bound(runs, op, {}, first_op);
         run != runs.end() && first_op(*run) == op; ++run) {
      if ((longest == nullptr || run->size > longest->size) && starts_with(code.data(), *run))
        longest = run;
    }
    if (longest != nullptr) code.front() = formats.size() + (longest - runs.data());
    code = code.subspan(format_of(op).size);
  }
}

}  // namespace hornet::detail
