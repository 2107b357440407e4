// statistics.cpp: what the engine has used, and collecting on request.
#include <chrono>
#include <ctime>

#include "builtins/registry.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

// Some keys also give the time since they were last asked for.
struct Stopwatches : Service {
  std::int64_t runtime = 0;
  std::int64_t walltime = 0;
  std::int64_t real_time = 0;
};

double cpu_seconds() { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; }

double seconds_since_epoch(std::chrono::system_clock::time_point time) {
  return std::chrono::duration<double>(time.time_since_epoch()).count();
}

Term pair(Heap& heap, std::int64_t first, std::int64_t second) {
  return heap.list(std::array{heap.integer(first), heap.integer(second)});
}

Term lap(Heap& heap, double time, std::int64_t& last) {
  const auto now = static_cast<std::int64_t>(time);
  return pair(heap, now, now - std::exchange(last, now));
}

std::optional<Term> time_statistic(Args args, std::string_view key) {
  Heap& heap = args.heap();
  auto& watches = args.service<Stopwatches>();
  const double start = seconds_since_epoch(args.machine().started);
  const double now = seconds_since_epoch(std::chrono::system_clock::now());
  if (key == "cputime" || key == "process_cputime") return heap.real(cpu_seconds());
  if (key == "runtime") return lap(heap, 1000 * cpu_seconds(), watches.runtime);
  if (key == "system_time") return pair(heap, 0, 0);
  if (key == "walltime") return lap(heap, 1000 * (now - start), watches.walltime);
  if (key == "epoch" || key == "process_epoch") return heap.real(start);
  if (watches.real_time == 0) watches.real_time = static_cast<std::int64_t>(start);
  return key == "real_time" ? std::optional(lap(heap, now, watches.real_time)) : std::nullopt;
}

std::optional<Term> memory_statistic(Machine& machine, std::string_view key) {
  Heap& heap = machine.heap;
  const auto bytes = [](std::size_t cells) {
    return static_cast<std::int64_t>(cells * sizeof(Term));
  };
  const auto limit = static_cast<std::int64_t>(heap.limit);
  const auto program = static_cast<std::int64_t>(heap.budget.used);
  const std::int64_t global = bytes(heap.top - heap.base());
  const std::int64_t local = bytes(machine.stack_size());
  const std::int64_t trail = bytes(machine.trail.size());
  const std::int64_t stacks = global + local + trail;
  const Collector::Statistics& collected = machine.collector.statistics;
  if (key == "globalused" || key == "global") return heap.integer(global);
  if (key == "localused" || key == "local") return heap.integer(local);
  if (key == "trailused" || key == "trail") return heap.integer(trail);
  if (key == "stack") return heap.integer(stacks);
  if (key == "stack_limit") return heap.integer(limit);
  if (key == "program_space" || key == "heapused") return heap.integer(program);
  if (key == "atoms") return heap.integer(static_cast<std::int64_t>(heap.atoms.count()));
  if (key == "collections") return heap.integer(collected.collections);
  if (key == "collected") return heap.integer(collected.freed_bytes);
  if (key == "global_stack") return pair(heap, global, limit - stacks);
  if (key == "local_stack") return pair(heap, local, limit - stacks);
  if (key == "program") return pair(heap, program, 0);
  if (key == "memory" || key == "core") return pair(heap, stacks + program, 0);
  if (key != "garbage_collection") return std::nullopt;
  return heap.list(std::array{heap.integer(collected.collections),
                              heap.integer(collected.freed_bytes),
                              heap.integer(static_cast<std::int64_t>(1000 * collected.seconds)),
                              heap.integer(limit - stacks)});
}

// statistics(+Key, -Value): what has been used so far. Among the keys are cputime, runtime,
// walltime, inferences, stack, globalused, localused, program_space, atoms and garbage_collection.
bool statistics(Args args) {
  const std::string_view key = args.heap().text(args.atom(0));
  if (key == "inferences") return args.unify_integer(1, args.machine().inferences());
  std::optional<Term> value = time_statistic(args, key);
  if (!value) value = memory_statistic(args.machine(), key);
  if (!value) throw domain_error("statistics_key", args[0]);
  return args.unify(1, *value);
}

// garbage_collect: frees the terms, atoms and erased clauses that nothing can reach.
bool garbage_collect(Args args) {
  args.machine().collector.request_full();
  args.trail().countdown.expire();
  return true;
}

}  // namespace

void define_statistics_builtins(Machine& machine) {
  // Nondeterministic, so that it is a real call, and the collection happens as it returns.
  define_builtins(machine, {{"statistics", 2, statistics},
                            {"garbage_collect", 0, garbage_collect, Determinism::nondet},
                            {"garbage_collect_atoms", 0, garbage_collect, Determinism::nondet},
                            {"garbage_collect_clauses", 0, garbage_collect, Determinism::nondet}});
}

}  // namespace hornet::detail
