#include "api/host_engine.hpp"

#include <algorithm>
#include <cstdio>

#include "builtins/message_counts.hpp"
#include "builtins/registry.hpp"
#include "builtins/sources.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/system_access.hpp"

namespace hornet::detail {
namespace {

constexpr std::size_t least_memory = std::size_t{1} << 20;
// Each level holds a run of the interpreter on the C++ stack.
constexpr std::size_t max_running_queries = 100;

// A stream of the host. To the program, an exception in its function is an I/O error.
class HostDevice final : public Device {
 public:
  HostDevice(decltype(Options::input) input, decltype(Options::output) output)
      : input_(std::move(input)), output_(std::move(output)) {}

  std::size_t read(std::span<char> buffer) override try {
    if (unread_.empty()) unread_ = piece_ = input_();
    const std::size_t count = unread_.copy(buffer.data(), buffer.size());
    unread_.remove_prefix(count);
    return count;
  } catch (const std::exception&) {
    throw std::system_error(std::make_error_code(std::errc::io_error));
  }

  void write(std::string_view text) override try { output_(text); } catch (const std::exception&) {
    throw std::system_error(std::make_error_code(std::errc::io_error));
  }

 private:
  decltype(Options::input) input_;
  decltype(Options::output) output_;
  std::string piece_;
  std::string_view unread_;  // the end of that
};

// Through stdio, so that the text stays in order with the host's own.
std::function<void(std::string_view)> writer_to(std::FILE* file) {
  return [file](std::string_view text) {
    if (std::fwrite(text.data(), 1, text.size(), file) != text.size() || std::fflush(file) != 0) {
      throw std::system_error(errno, std::generic_category());
    }
  };
}

StoredTerm ball_of(Machine& machine, const PrologError& error) {
  const Budget::Waiver waiver(machine.heap.budget);  // for the copy
  return {machine.heap, machine.error_term(error, std::nullopt)};
}

}  // namespace

// While a query runs, it can be cancelled and uses up its inferences.
class HostEngine::Running {
 public:
  Running(HostEngine& engine, OpenQuery& open) : engine_(engine), open_(open) {
    const std::lock_guard lock(engine.mutex_);
    engine.running_.push_back(&open);
    open.running = true;
    open.cancelled = open.owner != nullptr && open.owner->cancelled_;
    open.last_inference = engine.machine_->inferences() + open.inferences_left;
    engine.machine_->trail.countdown.expire();
  }
  Running(const Running&) = delete;
  Running& operator=(const Running&) = delete;
  ~Running() {
    const std::lock_guard lock(engine_.mutex_);
    engine_.running_.pop_back();
    engine_.machine_->interrupt_requested = false;
    open_.running = false;
    open_.inferences_left = open_.last_inference - engine_.machine_->inferences();
  }

 private:
  HostEngine& engine_;
  OpenQuery& open_;
};

HostEngine::HostEngine(const Options& options) : options_(options) {
  if (options.memory_limit < least_memory || options.memory_limit > Heap::max_limit) {
    throw std::invalid_argument("memory_limit must lie between 1 MB and 30 GB");
  }
  machine_ = std::make_unique<Machine>(options.memory_limit);
  Machine& machine = *machine_;
  define_all_builtins(machine);
  service<SystemAccess>(machine).allowed = options.system_access;

  if (!options_.output) options_.output = writer_to(stdout);
  if (!options_.errors) options_.errors = writer_to(stderr);
  auto& streams = service<StreamTable>(machine);
  const auto connect = [&](StandardStream which, const decltype(Options::output)& output) {
    streams.redirect(which, std::make_unique<HostDevice>(options.input, output));
  };
  if (options.input) connect(StandardStream::input, nullptr);
  connect(StandardStream::output, options_.output);
  connect(StandardStream::error, [this](std::string_view text) { write_error(text); });

  constexpr std::array modes{OccursMode::ignore, OccursMode::fail, OccursMode::error};
  machine.unifier.set_mode(modes.at(static_cast<int>(options.occurs_check)));
  // It would warn of calls to predicates that the host is about to add.
  service<Sources>(machine).lints = false;
  machine.heap.iso = options.iso;
  if (options.iso) service<SyntaxState>(machine).double_quotes = TextKind::codes;
  machine.watchdog = [this] { watch(); };
}

Machine& HostEngine::take_over_process(Engine& engine) {
  Machine& machine = engine.state_->machine();
  engine.state_->owns_process_ = true;
  machine.watchdog = nullptr;
  service<Sources>(machine).lints = true;
  service<StreamTable>(machine).redirect(StandardStream::output, borrow_descriptor(1));
  service<StreamTable>(machine).redirect(StandardStream::error, borrow_descriptor(2));
  return machine;
}

void HostEngine::watch() {
  Countdown& countdown = machine_->trail.countdown;
  for (const OpenQuery* open : running_) {
    const std::int64_t left = open->last_inference - countdown.calls_made();
    if (open->cancelled || left < 0) throw Stop{open->cancelled};
    countdown.grant(std::min(countdown.left, left));
  }
}

void HostEngine::cancel(HostQuery* owner) {
  const std::lock_guard lock(mutex_);
  if (owner != nullptr) owner->cancelled_ = true;
  for (OpenQuery* open : running_) {
    if (owner != nullptr && open->owner != owner) continue;
    open->cancelled = true;
    machine_->request_interrupt();  // ends a sleep, or a wait for input
  }
}

void HostEngine::directly(const std::function<void(Heap&)>& action) {
  Heap& heap = machine_->heap;
  std::optional<StoredTerm> ball;
  {
    const HeapMark mark(heap);
    try {
      action(heap);
    } catch (const PrologError& error) {
      ball = ball_of(*machine_, error);
    }
  }
  if (ball) throw describe(*ball);
}

void HostEngine::write_error(std::string_view text) {
  if (held_errors_) {
    *held_errors_ += text;
  } else {
    options_.errors(text);
  }
}

void HostEngine::load(const HostTerm& source, const std::function<void()>& run_goal) {
  const std::int64_t errors_before = service<MessageCounts>(*machine_).errors;
  std::optional<std::string> outer = std::exchange(held_errors_, "");
  std::exception_ptr thrown;
  try {
    run_goal();
  } catch (...) {
    thrown = std::current_exception();
  }
  std::string messages = *std::exchange(held_errors_, std::move(outer));
  const std::int64_t errors = service<MessageCounts>(*machine_).errors - errors_before;
  if (errors != 0 && !thrown) {
    messages.erase(messages.find_last_not_of('\n') + 1);
    throw standard_error("load_errors", {source, errors}, messages);
  }
  if (!messages.empty()) write_error(messages);
  if (thrown) std::rethrow_exception(thrown);
}

OpenQuery& HostEngine::open(const HostTerm& goal_and_variables, HostQuery& owner) {
  if (running_.size() >= max_running_queries) {
    throw standard_error("resource_error", {"nested_queries"},
                         "C++ and Prolog call each other too deeply");
  }
  Heap& heap = machine_->heap;
  Term* const heap_mark = heap.top;
  try {
    const Term pair = from_host(heap, goal_and_variables);
    open_.emplace_back(*machine_, pair.arg(0), pair.arg(1), heap_mark);
  } catch (const PrologError& error) {
    heap.top = heap_mark;
    throw describe(ball_of(*machine_, error));
  }
  open_.back().owner = &owner;
  open_.back().inferences_left = inference_allowance();
  return open_.back();
}

std::int64_t HostEngine::inference_allowance() const {
  return std::min(options_.inference_limit.value_or(Term::max_small), Term::max_small);
}

std::optional<HostTerm> HostEngine::advance(OpenQuery& open) {
  std::optional<HostTerm> found;
  try {
    const Running running(*this, open);
    try {
      if (open.query->next()) found = answer(*open.query);
      flush_output();
    } catch (const UncaughtException& uncaught) {
      if (!open.cancelled) throw describe(*uncaught.ball);
    } catch (const PrologError& error) {
      throw describe(ball_of(*machine_, error));
    }
    if (open.cancelled) throw Cancelled();
  } catch (const Halt& halt) {
    throw Halted(halt.status);
  } catch (const Stop& stop) {
    if (stop.cancelled) throw Cancelled();
    throw standard_error("resource_error", {"inferences"},
                         "The query passed the limit of " +
                             std::to_string(*options_.inference_limit) + " inferences");
  }
  return found;
}

HostTerm HostEngine::answer(const Query& query) {
  Heap& heap = machine_->heap;
  Term* const heap_mark = heap.top;
  if (heap.attributed_top <= heap.base() || query.held().is_atom()) {
    return HostTerm::compound("-", {to_host(heap, query.held()), "[]"});
  }
  const Term plain = heap.compound(Functor(atom::minus, 2));
  const Term goal = heap.compound("copy_term", {query.held(), plain.arg(0), plain.arg(1)});
  Query copy(*machine_, goal, plain, atom::system, heap_mark);
  copy.next();
  return to_host(heap, copy.held());
}

void HostEngine::flush_output() {
  if (owns_process_) return;
  service<StreamTable>(*machine_).user_output().flush();
  service<StreamTable>(*machine_).user_error().flush();
}

// Wording the message takes Prolog, which must not be held to the limits that the query has hit.
Error HostEngine::describe(const StoredTerm& ball) {
  Heap& heap = machine_->heap;
  Term* const heap_mark = heap.top;
  auto watchdog = std::exchange(machine_->watchdog, nullptr);
  std::optional<HostTerm> term;
  std::optional<std::string> message;
  try {
    const Term text = heap.variable();
    Query wording(*machine_, heap.compound("$uncaught_text", {ball.get(), text}), text,
                  atom::system, heap_mark);
    term = to_host(heap, wording.goal().arg(0));
    if (wording.next() && wording.held().is_string()) message = wording.held().bytes();
  } catch (...) {
    // The term alone will have to do.
  }
  machine_->watchdog = std::move(watchdog);
  if (!term) {
    return standard_error("representation_error", {"acyclic_term"},
                          "The query raised an exception that is cyclic, or too large to copy");
  }
  return message ? Error(*term, *message) : Error(*term);
}

void HostEngine::drop(OpenQuery& open) {
  {
    const std::lock_guard lock(mutex_);
    open.owner = nullptr;
  }
  close_dropped();
}

// Clean-up handlers run now, and get the inferences of a new query.
void HostEngine::close_dropped() {
  while (!open_.empty() && open_.back().owner == nullptr && !open_.back().running) {
    OpenQuery& open = open_.back();
    open.inferences_left = inference_allowance();
    {
      const Running running(*this, open);
      open.query.reset();
    }
    open_.pop_back();
    try {
      flush_output();
    } catch (const PrologError&) {
      // A destructor has nobody to tell, and the callback that threw knows already.
    }
  }
}

void HostEngine::close_down_to(std::size_t count) {
  while (open_.size() > count) {
    HostQuery& owner = *open_.back().owner;
    owner.cut_short_ = true;
    owner.finish();
  }
}

}  // namespace hornet::detail
