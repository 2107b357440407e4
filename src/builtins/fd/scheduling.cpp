// scheduling.cpp: tasks that compete for a resource.

#include "builtins/fd/store.hpp"

namespace hornet::detail::fd {
namespace {

// A task, with the least that it is sure to last and to use.
struct Task {
  Term start_variable, end_variable, use_variable;
  Interval start, end;
  Int duration, use;

  // The times at which it runs wherever it starts.
  [[nodiscard]] Interval core() const { return {start.high, end.low - 1}; }
};

// A stretch of time, and how much of the resource the tasks' cores take throughout it.
struct Plateau {
  Interval times;
  Int height;
};

std::vector<Plateau> profile(std::span<const Task> tasks) {
  std::vector<std::pair<Int, Int>> steps;
  for (const Task& task : tasks) {
    if (task.core().is_empty()) continue;
    steps.insert(steps.end(), {{task.start.high, task.use}, {task.end.low, -task.use}});
  }
  std::ranges::sort(steps);
  std::vector<Plateau> plateaus;
  Int height = 0;
  for (std::size_t index = 0; index + 1 < steps.size(); ++index) {
    height = height + steps[index].second;
    const Interval times{steps[index].first, steps[index + 1].first - 1};
    if (height > 0 && !times.is_empty()) plateaus.push_back({times, height});
  }
  return plateaus;
}

// Whether the tasks that lie within some window of time need more than the window holds.
bool is_overloaded(std::span<Task> tasks, Int limit) {
  std::ranges::sort(tasks, [](const Task& a, const Task& b) { return a.end.high < b.end.high; });
  for (const Task& first : tasks) {
    Int work = 0;
    for (const Task& last : tasks) {
      if (last.start.low < first.start.low) continue;
      work = work + last.duration * last.use;
      if (work > std::max(last.end.high - first.start.low, Int(0)) * limit) return true;
    }
  }
  return false;
}

bool avoid(Store& store, const Task& task, const Plateau& plateau, Int limit) {
  const Interval times = plateau.times;
  if (task.core().contains(times)) {
    return store.narrow(task.use_variable, {0, limit - plateau.height + task.use});
  }
  return plateau.height + task.use <= limit ||
         (store.exclude(task.start_variable, {times.low - task.duration + 1, times.high}) &&
          store.exclude(task.end_variable, {times.low + 1, times.high + task.duration}));
}

}  // namespace

// apart(X, Length, Y, OtherLength): X + Length =< Y or Y + OtherLength =< X.
bool apart(Store& store, Propagator p) {
  const Interval x = store.bounds(p[0]);
  const Interval y = store.bounds(p[2]);
  const Int x_length = store.number(p[1]);
  const Int y_length = store.number(p[3]);
  if (x.high + x_length <= y.low || y.high + y_length <= x.low) return store.retire(p);
  if (x.low == x.high || y.low == y.high) store.retire(p);
  return store.exclude(p[2], {x.high - y_length + 1, x.low + x_length - 1}) &&
         store.exclude(p[0], {y.high - x_length + 1, y.low + y_length - 1});
}

// cumulative(Starts, Durations, Ends, Uses, Limit): at no time do the running tasks use more than
// the limit. Other propagators tie each end to its start and duration.
bool cumulative(Store& store, Propagator p) {
  const Int limit = store.number(p[4]);
  const std::size_t count =
      std::min({p.items(0).size(), p.items(1).size(), p.items(2).size(), p.items(3).size()});
  std::vector<Task> tasks;
  bool is_settled = true;
  for (std::size_t index = 0; index < count; ++index) {
    const auto part = [&](std::size_t position) { return p.items(position)[index].deref(); };
    is_settled = is_settled && part(0).is_integer() && part(2).is_integer() && part(3).is_integer();
    if (!store.narrow(part(1), {1, sup}) || !store.narrow(part(3), {0, limit})) return false;
    tasks.push_back({part(0), part(2), part(3), store.bounds(part(0)), store.bounds(part(2)),
                     store.bounds(part(1)).low, store.bounds(part(3)).low});
  }
  if (is_settled) store.retire(p);
  for (const Plateau& plateau : profile(tasks)) {
    const auto avoids = [&](const Task& task) { return avoid(store, task, plateau, limit); };
    if (plateau.height > limit || !std::ranges::all_of(tasks, avoids)) return false;
  }
  return !is_overloaded(tasks, limit);
}

}  // namespace hornet::detail::fd
