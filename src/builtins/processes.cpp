// processes.cpp: the environment, and running other programs.

#include <spawn.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <memory>
#include <thread>
#include <vector>

#include "builtins/stream_table.hpp"
#include "builtins/system_access.hpp"
#include "builtins/text.hpp"

namespace hornet::detail {
namespace {

// getenv(+Name, -Value): the environment variable Name is set to Value.
bool get_variable(Args args) {
  const char* value = std::getenv(system_text(args, args[0]).c_str());
  return value != nullptr && args.unify(1, args.heap().atom(decode_system_text(value)));
}

bool changed_variable(Args args, int status) {
  if (status != 0) throw domain_error("variable_name", args[0]);
  ::tzset();  // localtime_r does not look at TZ again by itself
  return true;
}

// setenv(+Name, +Value): sets an environment variable, for this process and those it starts.
bool set_variable(Args args) {
  const std::string name = system_text(args, args[0]);
  return changed_variable(args, ::setenv(name.c_str(), system_text(args, args[1]).c_str(), 1));
}

// unsetenv(+Name): removes an environment variable.
bool unset_variable(Args args) {
  return changed_variable(args, ::unsetenv(system_text(args, args[0]).c_str()));
}

// '$platform'(-Process, -Cores, -Processor)
bool platform(Args args) {
  utsname system{};
  ::uname(&system);
  return args.unify_integer(0, ::getpid()) &&
         args.unify_integer(1, std::max(1U, std::thread::hardware_concurrency())) &&
         args.unify(2, args.heap().atom(system.machine));
}

// Returns the error number, or 0. Hornet ignores SIGPIPE, and the child must not inherit that.
int spawn(pid_t& child, std::vector<std::string>& words, std::FILE* input) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (input != nullptr) posix_spawn_file_actions_adddup2(&actions, fileno(input), STDIN_FILENO);
  sigset_t defaults;
  sigemptyset(&defaults);
  sigaddset(&defaults, SIGPIPE);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
  const int error =
      posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error;
}

// The exit status, as a shell gives it. An interrupt or a time limit ends the child too.
int await(Machine& machine, pid_t child) {
  constexpr std::chrono::microseconds longest_pause(10000);
  constexpr int signal_base = 128;
  int status = 0;
  try {
    for (auto pause = longest_pause / 100; ::waitpid(child, &status, WNOHANG) == 0;) {
      check_interrupts(machine);
      std::this_thread::sleep_for(pause);
      pause = std::min(pause * 2, longest_pause);
    }
  } catch (const PrologError&) {
    ::kill(child, SIGKILL);
    ::waitpid(child, &status, 0);
    throw;
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : signal_base + WTERMSIG(status);
}

int run(Args args, std::vector<std::string> words, std::FILE* input) {
  args.service<StreamTable>().user_output().flush();
  pid_t child = 0;
  if (const int error = spawn(child, words, input)) {
    throw file_error({error, std::generic_category()}, "execute", "program", args[0]);
  }
  return await(args.machine(), child);
}

// shell(+Command, -Status): runs Command with /bin/sh, and gives its exit status.
bool shell(Args args) {
  return args.unify_integer(1, run(args, {"/bin/sh", "-c", system_text(args, args[0])}, nullptr));
}

// '$run_program'(+Program, +Arguments, +Input, -Status): looks in PATH, and uses no shell. The
// input goes through a file, so that a program which does not read it cannot block us.
bool run_program(Args args) {
  std::vector<std::string> words{system_text(args, args[0])};
  for (const Term argument : args.list(1)) words.push_back(system_text(args, argument));
  const Text text = to_text(args.heap(), args[2], Accept::list);
  const std::string_view bytes = text;
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> input(std::tmpfile());
  if (!input || std::fwrite(bytes.data(), 1, bytes.size(), input.get()) != bytes.size() ||
      std::fseek(input.get(), 0, SEEK_SET) != 0) {
    throw file_error({errno, std::generic_category()}, "create", "temporary_file", args[0]);
  }
  return args.unify_integer(3, run(args, std::move(words), input.get()));
}

}  // namespace

void define_process_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"getenv", 2, get_variable},
                               {"setenv", 2, set_variable},
                               {"unsetenv", 1, unset_variable},
                               {"$platform", 3, platform},
                               {"shell", 2, shell},
                               {"$run_program", 4, run_program},
                           });
}

}  // namespace hornet::detail
