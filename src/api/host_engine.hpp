// host_engine.hpp: what stands behind hornet::Engine and hornet::Query.
//
// The machine's queries must end newest first, but a host may drop its own in any order. So each
// lives on a stack here, and one that was dropped is closed once those above it have gone.
#pragma once

#include <atomic>
#include <list>
#include <mutex>

#include "api/host_term.hpp"
#include "machine/query.hpp"

namespace hornet::detail {

struct OpenQuery {
  OpenQuery(Machine& machine, Term goal, Term variables, Term* heap_mark)
      : query(std::in_place, machine, goal, variables, atom::user, heap_mark) {}

  std::optional<Query> query;
  HostQuery* owner = nullptr;  // null once it has been dropped
  std::atomic<bool> cancelled = false;
  bool running = false;
  std::int64_t inferences_left = 0;
  std::int64_t last_inference = 0;  // while running: the machine's count at which it must stop
};

class HostEngine {
 public:
  explicit HostEngine(const Options& options);

  // For the `hornet` command, before its first query. The engine then writes straight to the
  // process's descriptors, lints what it loads, and leaves limits and interrupts to its caller.
  static Machine& take_over_process(Engine& engine);

  [[nodiscard]] Machine& machine() const { return *machine_; }

  // A name for a text that has none.
  std::string fresh_source_name() { return "text " + std::to_string(++unnamed_texts_); }
  // Runs C++ on the machine outside any query. Gives its heap back, and turns its errors into
  // Error.
  void directly(const std::function<void(Heap&)>& action);
  // Throws Error with the messages if the goal prints any error.
  void load(const HostTerm& source, const std::function<void()>& run_goal);

  // The term is Goal-Variables.
  OpenQuery& open(const HostTerm& goal_and_variables, HostQuery& owner);
  // The values of the variables and the residual goals, as Values-Goals.
  std::optional<HostTerm> advance(OpenQuery& open);
  void drop(OpenQuery& open);
  [[nodiscard]] bool is_newest(const OpenQuery& open) const { return &open == &open_.back(); }
  [[nodiscard]] std::size_t open_queries() const { return open_.size(); }
  // Ends those that a predicate written in C++ has left unfinished.
  void close_down_to(std::size_t count);
  // Cancels all running queries if the owner is null. Safe on any thread.
  void cancel(HostQuery* owner);

 private:
  // Passes every catch/3, as Halt does.
  struct Stop {
    bool cancelled;
  };
  class Running;

  [[nodiscard]] std::int64_t inference_allowance() const;
  void watch();
  void close_dropped();
  void write_error(std::string_view text);
  void flush_output();
  HostTerm answer(const Query& query);
  Error describe(const StoredTerm& ball);

  Options options_;
  bool owns_process_ = false;
  std::size_t unnamed_texts_ = 0;
  std::optional<std::string> held_errors_;  // what a load has written to user_error so far
  std::unique_ptr<Machine> machine_;
  std::list<OpenQuery> open_;
  std::mutex mutex_;  // for changes to running_, and other threads' looks at it
  std::vector<OpenQuery*> running_;
};

class HostQuery {
 public:
  HostQuery(std::shared_ptr<HostEngine> engine, const HostTerm& goal, const Bindings& variables);
  HostQuery(const HostQuery&) = delete;
  HostQuery& operator=(const HostQuery&) = delete;
  ~HostQuery() { finish(); }

  std::optional<Answer> next();
  void cancel() { engine_->cancel(this); }

 private:
  friend class HostEngine;
  void finish();

  std::shared_ptr<HostEngine> engine_;
  std::optional<HostTerm> unstarted_;  // Goal-Variables
  std::vector<std::string> names_;
  OpenQuery* open_ = nullptr;
  std::atomic<bool> cancelled_ = false;
  bool cut_short_ = false;
};

// host_predicates.cpp
void define_host_predicate(HostEngine& engine, Functor functor, Relation relation);

}  // namespace hornet::detail
