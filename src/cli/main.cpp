// main.cpp: the `hornet` command. It sets a hornet::Engine up, and takes the steps that the command
// line asks for; each is a goal of stdlib/system/startup.pl or toplevel.pl.
#include <fmt/core.h>
#include <unistd.h>

#include <csignal>

#include "api/host_engine.hpp"
#include "builtins/message_counts.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/system_access.hpp"
#include "cli/allocator.hpp"
#include "cli/command_line.hpp"
#include "cli/line_editor.hpp"

namespace hornet {
namespace {

using detail::CommandLine;
using detail::error_status;
using detail::service;
using detail::Strings;

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

Term name(std::string_view bytes) { return detail::decode_system_text(bytes); }
Term string(std::string_view bytes) { return Term::string(detail::decode_system_text(bytes)); }
Term names(const Strings& words) {
  std::vector<Term> items;
  for (const std::string& word : words) items.push_back(name(word));
  return Term::list(items);
}

Options engine_options(const CommandLine& line) {
  const std::string mode = line.last("--occurs-check", "false");
  const OccursCheck checked = mode == "error" ? OccursCheck::error : OccursCheck::on;
  return {.occurs_check = mode == "false" ? OccursCheck::off : checked,
          .iso = line.last("--iso") == "true",
          .memory_limit = std::stoull(line.last("--stack-limit", "1073741824")),
          .system_access = true};
}

class Session {
 public:
  explicit Session(CommandLine line) : line_(std::move(line)) {}

  // Returns the exit status.
  int run(const Strings& words) {
    int status = until_halt([&] { take_steps(words); });
    const int late_status = until_halt([this] { call("$run_halt_hooks"); });
    if (status == 0) status = late_status;
    const bool load_failed = service<detail::MessageCounts>(machine_).load_errors > 0;
    if (status == 0 && load_failed && !is_interactive_) status = 1;
    if (!service<detail::StreamTable>(machine_).finish() && status == 0) status = error_status;
    service<detail::SystemAccess>(machine_).remove_temporary_files();
    return status;
  }

 private:
  static int until_halt(const std::function<void()>& steps) {
    try {
      steps();
      return 0;
    } catch (const Halted& halted) {
      return halted.status();
    } catch (const Error& error) {  // it got past the Prolog code that reports errors
      fmt::print(stderr, "hornet: {}\n", error.what());
      return error_status;
    }
  }

  void take_steps(const Strings& words) {
    set_flags(words);
    flush_now_and_then();
    if (line_.command == "unify") return finish_with("$unify_command", line_.arguments);
    if (line_.command == "check") return finish_with("$check_files", line_.files);
    if (!line_.files.empty()) call("$load_arguments", {names(line_.files)});
    for (const std::string& goal : line_.all("-g")) call("$run_goal_text", {"-g", string(goal)});
    if (!line_.files.empty() && !line_.options.contains("-l")) call("$run_program_goals");
    for (const char* option : {"--query", "--tree", "--dump-code"}) {
      if (line_.options.contains(option)) return inspect(option);
    }
    if (!line_.options.contains("-l")) call("$run_main");
    const std::string toplevel = line_.last("-t", "prolog");
    if (toplevel != "prolog") return call("$run_goal_text", {"-t", string(toplevel)});
    refuse_stray_argument();
    is_interactive_ = isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
    is_interactive_ ? converse() : call("prolog");
  }

  void converse() {
    detail::attach_line_editor(engine_, machine_);
    for (const char* opening = "$print_banner";; opening = "$note_abandoned") {
      try {
        return call(",", {opening, "prolog"});
      } catch (const detail::Abandon&) {
        continue;
      }
    }
  }

  // So that a pipe shows what a long computation has printed so far, and killing it loses little.
  void flush_now_and_then() {
    constexpr unsigned polls_between = 4096;  // a million calls
    machine_.watchdog = [this, polls = 0U]() mutable {
      if (++polls % polls_between == 0)
        service<detail::StreamTable>(machine_).user_output().flush_quietly();
    };
  }

  void set_flags(const Strings& words) {
    // As stdlib/system/flags.pl keeps them, which then need not be read.
    const auto store = [&](const char* flag, const Term& value) {
      engine_.add_fact(":", {"system", Term::compound("$flag", {flag, value})});
    };
    store("argv", names(line_.arguments));
    store("os_argv", names(words));
    if (line_.last("--quiet") == "true") store("verbose", "silent");
    const bool wants_colour = environment("NO_COLOR").empty() && environment("TERM") != "dumb";
    if (wants_colour && isatty(STDERR_FILENO) != 0) store("color_term", true);
    if (const std::string stress = environment("HORNET_GC_STRESS"); !stress.empty()) {
      call("set_prolog_flag", {"gc_stress", Term::integer(stress)});
    }
    for (const std::string& path : line_.all("-p")) {
      const std::size_t split = path.find('=');
      engine_.add_fact("file_search_path",
                       {name(path.substr(0, split)), name(path.substr(split + 1))});
    }
  }

  void inspect(const std::string& option) {
    refuse_stray_argument();
    std::vector<Term> settings;
    for (const std::string key : {"limit", "depth", "nodes"}) {
      const std::string count = line_.last("--" + key);
      if (!count.empty()) settings.push_back(Term::compound(key, {Term::integer(count)}));
    }
    for (const std::string& file : line_.all("-o"))
      settings.push_back(Term::compound("output", {name(file)}));
    if (line_.last("--json") == "true") settings.push_back(Term::compound("format", {"json"}));
    call("$inspect", {option, string(line_.last(option)), settings});
  }

  // A word that nothing has had the chance to use is more likely a slip than an argument.
  void refuse_stray_argument() const {
    if (!line_.unmarked_argument || line_.options.contains("-g")) return;
    const std::string& word = *line_.unmarked_argument;
    if (line_.argument_is_option)
      throw Halted(std::get<int>(detail::parse_command_line(line_.arguments)));
    fmt::print(stderr, "hornet: `{}` is {}\nPut `--` before arguments for the program.\n", word,
               word.starts_with('-') ? "not an option of Hornet" : "not a .pl or .pro file");
    throw Halted(error_status);
  }

  // The command's last argument is the exit status.
  void finish_with(std::string_view command, const Strings& words) {
    const Term status = Term::variable();
    call(",", {Term::compound(command, {names(words), status}), Term::compound("halt", {status})});
  }

  void call(std::string_view predicate, std::vector<Term> arguments = {}) {
    const Term goal = Term::compound(predicate, std::move(arguments));
    if (!engine_.call(Term::compound(":", {"system", goal}))) throw Halted(error_status);
  }

  CommandLine line_;
  Engine engine_{engine_options(line_)};
  detail::Machine& machine_ = detail::HostEngine::take_over_process(engine_);
  bool is_interactive_ = false;
};

int run_command(const Strings& words) {
  auto parsed = detail::parse_command_line({words.begin() + 1, words.end()});
  if (const int* status = std::get_if<int>(&parsed)) return *status;
  Session session(std::get<CommandLine>(std::move(parsed)));
  detail::extend_huge_pages();
  // Freeing a large program clause by clause would only keep the user waiting.
  std::exit(session.run(words));
}

}  // namespace
}  // namespace hornet

int main(int count, char** arguments) {
  hornet::detail::start_on_huge_pages();
  // The streams report these as errors of the write that caused them.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return hornet::run_command({arguments, arguments + count});
  } catch (const std::bad_alloc&) {
    std::fputs("hornet: the system refuses the memory; try a lower --stack-limit\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "hornet: %s\n", error.what());
  }
  return hornet::detail::error_status;
}
