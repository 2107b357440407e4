// statistics.cpp: what the engine has used, and collecting on request.
#include <chrono>
#include <ctime>

#include "builtins/registry.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

std::optional<Term> measure(Machine& machine, std::string_view key) {
  using Seconds = std::chrono::duration<double>;
  Heap& heap = machine.heap;
  const auto count = [&](std::size_t value) {
    return heap.integer(static_cast<std::int64_t>(value));
  };
  const Collector::Statistics& collected = machine.collector.statistics;
  if (key == "inferences") return count(machine.inferences());
  if (key == "cputime") return heap.real(static_cast<double>(std::clock()) / CLOCKS_PER_SEC);
  if (key == "epoch") return heap.real(Seconds(machine.started.time_since_epoch()).count());
  if (key == "globalused") return count((heap.top - heap.base()) * sizeof(Term));
  if (key == "localused") return count(machine.stack_size() * sizeof(Term));
  if (key == "trailused") return count(machine.trail.size() * sizeof(Term));
  if (key == "stack_limit") return count(heap.limit);
  if (key == "program_space") return count(heap.budget.used);
  if (key == "atoms") return count(heap.atoms.count());
  if (key == "collections") return count(collected.collections);
  if (key == "collected") return count(collected.freed_bytes);
  return key == "$collection_time" ? std::optional(heap.real(collected.seconds)) : std::nullopt;
}

// statistics(+Key, -Value): what has been used so far. Among the keys are cputime, runtime,
// walltime, inferences, stack, globalused, localused, program_space, atoms and garbage_collection.
bool statistics(Args args) {
  const std::optional<Term> value = measure(args.machine(), args.heap().text(args.atom(0)));
  if (value) return args.unify(1, *value);
  return args.continue_with(args.heap().compound("$derived_statistic", {args[0], args[1]}));
}

// garbage_collect: frees the terms, atoms and erased clauses that nothing can reach.
bool garbage_collect(Args args) {
  args.machine().collector.request_full();
  args.trail().countdown.expire();
  return true;
}

}  // namespace

void define_statistics_builtins(Machine& machine) {
  // As a real call, garbage_collect/0 has its collection happen as it returns.
  define_builtins(machine, {{"statistics", 2, statistics, Determinism::nondet},
                            {"garbage_collect", 0, garbage_collect, Determinism::nondet},
                            {"garbage_collect_atoms", 0, garbage_collect, Determinism::nondet},
                            {"garbage_collect_clauses", 0, garbage_collect, Determinism::nondet}});
}

}  // namespace hornet::detail
