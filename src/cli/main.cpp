// main.cpp: the `hornet` command. It sets an engine up, and takes the steps that the command line
// asks for; each is a goal of stdlib/system/startup.pl or toplevel.pl.
#include <fmt/core.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <new>

#include "builtins/flags.hpp"
#include "builtins/registry.hpp"
#include "builtins/sources.hpp"
#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/temporary_folder.hpp"
#include "cli/command_line.hpp"
#include "cli/line_editor.hpp"
#include "machine/query.hpp"

namespace hornet::detail {
namespace {

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

class Session {
 public:
  Session(CommandLine line, std::vector<std::string> words)
      : line_(std::move(line)), words_(std::move(words)) {}

  // Returns the exit status.
  int run() {
    int status = until_halt([this] { take_steps(); });
    const int late_status = until_halt([this] { call(name("$run_halt_hooks")); });
    if (status == 0) status = late_status;
    if (status == 0 && !is_interactive_ && service<Sources>(*machine_).load_errors() > 0)
      status = 1;
    if (!service<StreamTable>(*machine_).finish() && status == 0) status = error_status;
    service<TemporaryFolder>(*machine_).remove();  // the machine is never destroyed
    return status;
  }

 private:
  template <class Steps>
  int until_halt(Steps steps) {
    try {
      steps();
      return 0;
    } catch (const Halt& halt) {
      return halt.status;
    } catch (const UncaughtException& exception) {
      return complain(exception.ball->get());
    } catch (const PrologError& error) {
      return complain(error.to_term(heap_, std::nullopt));
    }
  }

  // For an error that got past the Prolog code that reports errors, which may itself be at fault.
  int complain(Term ball) {
    // The ball may be about a lack of program space, which writing it must not run into.
    machine_->heap.budget.limit = ~std::size_t{0};
    const std::string text =
        service<SyntaxState>(*machine_).text(ball, {.quoted = true, .max_depth = 20});
    fmt::print(stderr, "hornet: {}\n", text);
    return error_status;
  }

  void take_steps() {
    define_all_builtins(*machine_);
    set_flags();
    if (line_.command == CommandLine::Command::unify) {
      finish_with("$unify_command", names(line_.arguments));
    }
    if (line_.command == CommandLine::Command::check)
      finish_with("$check_files", names(line_.files));
    if (!line_.files.empty()) call(heap_.compound("$load_arguments", {names(line_.files)}));
    for (const std::string& goal : line_.goals) run_text("-g", goal);
    if (line_.query || line_.tree || line_.dump_code) return inspect();
    if (line_.runs_main) call(name("$run_main"));
    if (line_.toplevel && *line_.toplevel != "prolog") return run_text("-t", *line_.toplevel);
    refuse_stray_argument();
    is_interactive_ = isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0;
    if (is_interactive_) return converse();
    call(name("prolog"));
  }

  void converse() {
    attach_line_editor(*machine_);
    for (const char* opening = "$print_banner";; opening = "$note_abandoned") {
      try {
        return call(heap_.compound(atom::comma, {name(opening), name("prolog")}));
      } catch (const Abandon&) {
        continue;
      }
    }
  }

  void set_flags() {
    Machine& machine = *machine_;
    set_flag(machine, "argv", names(line_.arguments));
    set_flag(machine, "os_argv", names(words_));
    set_flag(machine, "occurs_check", name(line_.occurs_check));
    if (line_.quiet) set_flag(machine, "verbose", name("silent"));
    if (line_.iso) {
      set_flag(machine, "iso", atom::true_);
      set_flag(machine, "double_quotes", name("codes"));
    }
    if (isatty(STDERR_FILENO) != 0 && environment("NO_COLOR").empty() &&
        environment("TERM") != "dumb") {
      set_flag(machine, "color_term", atom::true_);
    }
    if (const std::string_view stress = environment("HORNET_GC_STRESS"); !stress.empty()) {
      set_flag(machine, "gc_stress", parse_number(heap_, stress).value_or(name(stress)));
    }
    for (const std::string_view path : line_.search_paths) {
      const std::size_t split = path.find('=');
      const Term fact = heap_.compound("file_search_path",
                                       {name(path.substr(0, split)), name(path.substr(split + 1))});
      machine.database.add_clause(atom::user, fact, Addition::assertz);
    }
  }

  // Runs --query, --tree or --dump-code.
  void inspect() {
    refuse_stray_argument();
    std::vector<Term> options;
    const auto add = [&](std::string_view key, Term value) {
      options.push_back(heap_.compound(key, {value}));
    };
    if (line_.limit) add("limit", heap_.integer(*line_.limit));
    if (line_.depth) add("depth", heap_.integer(*line_.depth));
    if (line_.nodes) add("nodes", heap_.integer(*line_.nodes));
    if (line_.output) add("output", name(*line_.output));
    if (line_.json) add("format", name("json"));
    const std::string_view option = line_.query ? "--query" : line_.tree ? "--tree" : "--dump-code";
    const std::string text =
        line_.query.value_or(line_.tree.value_or(line_.dump_code.value_or("")));
    call(heap_.compound("$inspect", {name(option), string(text), heap_.list(options)}));
  }

  // A word that nothing has had the chance to use is more likely a slip than an argument.
  void refuse_stray_argument() {
    if (!line_.unmarked_argument || !line_.goals.empty()) return;
    const std::string& word = *line_.unmarked_argument;
    fmt::print(stderr, "hornet: `{}` is {}\nPut `--` before arguments for the program.\n", word,
               word.starts_with('-') ? "not an option of Hornet" : "not a .pl or .pro file");
    throw Halt{error_status};
  }

  // The command's last argument is the exit status.
  [[noreturn]] void finish_with(std::string_view command, Term arguments) {
    const Term status = heap_.variable();
    call(heap_.compound(atom::comma, {heap_.compound(command, {arguments, status}),
                                      heap_.compound("halt", {status})}));
    throw Halt{error_status};
  }

  void run_text(std::string_view option, std::string_view text) {
    call(heap_.compound("$run_goal_text", {name(option), string(text)}));
  }

  void call(Term goal) {
    if (!Query(*machine_, goal, atom::nil, atom::system).next()) throw Halt{error_status};
  }

  Term name(std::string_view bytes) { return heap_.atom(decode_system_text(bytes)); }
  Term string(std::string_view bytes) { return heap_.string(decode_system_text(bytes)); }
  Term names(const std::vector<std::string>& words) {
    std::vector<Term> items;
    items.reserve(words.size());
    for (const std::string& word : words) items.push_back(name(word));
    return heap_.list(items);
  }

  CommandLine line_;
  std::vector<std::string> words_;
  std::unique_ptr<Machine> machine_ = std::make_unique<Machine>(line_.stack_limit);
  Heap& heap_ = machine_->heap;
  bool is_interactive_ = false;
};

int run_command(std::vector<std::string> words) {
  auto parsed = parse_command_line({words.begin() + 1, words.end()});
  if (const int* status = std::get_if<int>(&parsed)) return *status;
  Session session(std::get<CommandLine>(std::move(parsed)), std::move(words));
  const int status = session.run();
  // Freeing a large program clause by clause would only keep the user waiting.
  std::exit(status);
}

}  // namespace
}  // namespace hornet::detail

int main(int count, char** arguments) {
  // The streams report these as errors of the write that caused them.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  try {
    return hornet::detail::run_command({arguments, arguments + count});
  } catch (const std::bad_alloc&) {
    std::fputs("hornet: the system refuses the memory; try a lower --stack-limit\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "hornet: %s\n", error.what());
  }
  return hornet::detail::error_status;
}
