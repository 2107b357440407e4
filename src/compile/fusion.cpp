#include "compile/fusion.hpp"

#include <algorithm>
#include <utility>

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

constexpr std::pair<Op, Op> opening(const Run& run) { return {run.parts[0].op, run.parts[1].op}; }
static_assert(std::ranges::is_sorted(runs, {}, opening), "keep to the order of opcodes.def");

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

// Of two runs as long, the list has the one that is fed more first.
const Run* longest_run_at(const Word* at, const Word* next) {
  const std::pair wanted{plain_op(at), plain_op(next)};
  const Run* longest = nullptr;
  for (const auto* run = std::ranges::lower_bound(runs, wanted, {}, opening);
       run != runs.end() && opening(*run) == wanted; ++run) {
    if ((longest == nullptr || run->size > longest->size) && starts_with(at, *run)) longest = run;
  }
  return longest;
}

}  // namespace

std::span<const Part> parts_of(Op op) {
  if (static_cast<std::size_t>(op) < formats.size()) return {};
  const Run& run = runs[static_cast<std::size_t>(op) - formats.size()];
  return std::span(run.parts).first(run.size);
}

void fuse(std::span<Word> code) {
  const Word* const end = code.data() + code.size();
  for (Word* at = code.data(); at != end; at += format_of(plain_op(at)).size) {
    const Word* next = onward(at, plain_op(at));
    const Run* longest = next != end ? longest_run_at(at, next) : nullptr;
    if (longest != nullptr) *at = formats.size() + (longest - runs.data());
  }
}

}  // namespace hornet::detail
