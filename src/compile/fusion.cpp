#include "compile/fusion.hpp"

#include <algorithm>

namespace hornet::detail {
namespace {

struct Run {
  constexpr Run(std::initializer_list<Op> list) : size(list.size()) {
    std::copy(list.begin(), list.end(), ops.begin());
  }

  std::array<Op, 6> ops{};
  std::size_t size;
};

constexpr auto runs = [] {
  using enum Op;
  return std::array{
#define HORNET_FUSE(...) Run{__VA_ARGS__},
#include "compile/fusions.def"
#undef HORNET_FUSE
  };
}();

constexpr Op first_op(const Run& run) { return run.ops.front(); }
static_assert(std::ranges::is_sorted(runs, {}, first_op), "keep to the order of opcodes.def");

bool starts_with(const Word* at, const Run& run) {
  for (std::size_t part = 1; part < run.size; ++part) {
    at = onward(at, run.ops[part - 1]);
    if (plain_op(at) != run.ops[part]) return false;
  }
  return true;
}

}  // namespace

std::span<const Op> parts_of(Op op) {
  if (static_cast<std::size_t>(op) < formats.size()) return {};
  const Run& run = runs[static_cast<std::size_t>(op) - formats.size()];
  return std::span(run.ops).first(run.size);
}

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
