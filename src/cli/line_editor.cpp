#include "cli/line_editor.hpp"

#include <langinfo.h>
#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <clocale>
#include <csignal>
#include <cstdlib>
#include <string>

#include "builtins/stream_table.hpp"
#include "builtins/syntax_state.hpp"
#include "builtins/text.hpp"
#include "cli/libedit.hpp"
#include "machine/machine.hpp"

namespace hornet::detail {
namespace {

// Globals, for the signal handler and libedit's callbacks.
Engine* attached_engine = nullptr;
std::atomic<Machine*> attached_machine = nullptr;

std::atomic<int> interrupts = 0;  // since the editing of a line began or ended
std::atomic<bool> is_editing = false;

// libedit notices a signal only if it breaks into a read. A Ctrl-C that comes while it echoes or
// completes would be lost, so alarms follow until it has returned.
void repeat_alarm(suseconds_t microseconds) {
  const itimerval period{{0, microseconds}, {0, microseconds}};
  setitimer(ITIMER_REAL, &period, nullptr);
}

void on_interrupt(int /*signal*/) {
  ++interrupts;
  attached_machine.load()->request_interrupt();
  if (is_editing) repeat_alarm(5000);
}

// Without SA_RESTART, so that the signal ends a wait for input.
void handle_signal(int number, void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  sigaction(number, &action, nullptr);
}

// Empty for none.
std::string history_file() {
  if (const char* chosen = std::getenv("HORNET_HISTORY")) return chosen;
  const char* home = std::getenv("HOME");
  return home == nullptr ? "" : std::string(home) + "/.hornet_history";
}

class LineEditor : public Service {
 public:
  explicit LineEditor(Machine& machine) : machine_(machine) {
    // libedit decodes keys by the locale, and Hornet's text is UTF-8 whatever that is.
    std::setlocale(LC_CTYPE, "");
    if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
    editor_.reset(edit_.el_init("hornet", stdin, stdout, stderr));
    if (!editor_ || !history_) throw std::bad_alloc();
    edit_.history(history_.get(), &event_, H_SETSIZE, history_length);
    edit_.history(history_.get(), &event_, H_SETUNIQUE, 1);
    edit_.history(history_.get(), &event_, H_LOAD, history_file_.c_str());
    EditLine* editor = editor_.get();
    edit_.el_set(editor, EL_EDITOR, "emacs");
    edit_.el_set(editor, EL_SIGNAL, 1);
    edit_.el_set(editor, EL_HIST, edit_.history, history_.get());
    edit_.el_set(
        editor, EL_PROMPT, +[](EditLine* /*line*/) { return attached().prompt_.c_str(); });
    edit_.el_set(
        editor, EL_ADDFN, "complete", "Complete a name",
        +[](EditLine* /*line*/, int /*key*/) { return attached().complete(); });
    edit_.el_set(editor, EL_BIND, "^I", "complete", nullptr);
    edit_.el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    edit_.el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    edit_.el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    edit_.el_source(editor, nullptr);
  }

  // Nothing at the end of the input.
  std::optional<std::string> read_query(const std::string& prompt) {
    service<StreamTable>(machine_).user_output().flush();
    take_over_input();
    std::optional<std::size_t> end;
    while (!(end = service<SyntaxState>(machine_).query_end(pending_))) {
      if (pending_.find_first_not_of(" \t\n") == std::string::npos) pending_.clear();
      prompt_ = pending_.empty() ? prompt : "|    ";
      if (!read_line()) return std::nullopt;
    }
    const std::size_t start = pending_.find_first_not_of(" \t\n");
    std::string query = pending_.substr(start, *end - start);
    // Another query may follow on the line. A comment that does is dropped.
    const std::size_t next = pending_.find_first_not_of(" \t\n", *end);
    pending_.erase(0,
                   next != std::string::npos && pending_[next] == '%' ? std::string::npos : next);
    edit_.history(history_.get(), &event_, H_ENTER, query.c_str());
    edit_.history(history_.get(), &event_, H_SAVE, history_file_.c_str());
    return query;
  }

 private:
  static constexpr int history_length = 1000;

  static LineEditor& attached() { return service<LineEditor>(*attached_machine); }

  // What the last query left unread was typed ahead, and its Ctrl-D ended only that query's input.
  void take_over_input() {
    InputStream& input = service<StreamTable>(machine_).user_input();
    if (!input.is_terminal()) return;
    pending_ += input.lookahead();
    input.consume(input.lookahead().size());
    input.resume();
  }

  // Adds a line to the pending text, or drops that on Ctrl-C or Ctrl-D. Returns false if there was
  // none to drop and the input has ended.
  bool read_line() {
    int length = 0;
    interrupts = 0;
    is_editing = true;
    const char* line =
        machine_.interrupt_requested ? nullptr : edit_.el_gets(editor_.get(), &length);
    is_editing = false;
    repeat_alarm(0);
    // The query that completes a name may have taken the machine's request.
    const bool was_interrupted = machine_.interrupt_requested.exchange(false) || interrupts > 0;
    if (was_interrupted) {
      interrupts = 0;
    } else if (line != nullptr) {
      pending_ += decode_system_text(line);
      return true;
    }
    const bool goes_on = was_interrupted || !pending_.empty();
    std::fputs(was_interrupted ? "^C\n" : "\n", stdout);
    std::fflush(stdout);
    pending_.clear();
    return goes_on;
  }

  // No exception may pass through libedit.
  unsigned char complete() try {
    const LineInfo* line = edit_.el_line(editor_.get());
    const std::string text = pending_ + decode_system_text({line->buffer, line->cursor});
    const auto found =
        attached_engine->once("system:'$complete'(Text, Addition, Listing)", {{"Text", text}});
    if (!found) return CC_ERROR;
    std::fputs((*found)["Listing"].as<std::string>().c_str(), stdout);
    const auto addition = (*found)["Addition"].as<std::string>();
    if (addition.empty()) return CC_REDISPLAY;
    return edit_.el_insertstr(editor_.get(), addition.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
  } catch (...) {
    return CC_ERROR;
  }

  Machine& machine_;
  Libedit edit_;
  std::unique_ptr<History, decltype(&history_end)> history_{edit_.history_init(),
                                                            edit_.history_end};
  std::unique_ptr<EditLine, decltype(&el_end)> editor_{nullptr, edit_.el_end};
  HistEvent event_{};
  std::string history_file_ = history_file();
  std::string prompt_;
  std::string pending_;  // typed, and not yet handed over as a query
};

// '$edit_query'(+Prompt, -String): fails at the end of the input.
bool edit_query(Args args) {
  const auto query = args.service<LineEditor>().read_query(to_text(args.heap(), args[0]).str());
  return query && args.unify(1, args.heap().string(*query));
}

}  // namespace

void attach_line_editor(Engine& engine, Machine& machine) {
  // As a real call, it may run the query that completes a name.
  define_builtins(machine, {{"$edit_query", 2, edit_query, Determinism::nondet}});
  attached_engine = &engine;
  attached_machine = &machine;
  service<LineEditor>(machine);
  machine.watchdog = [&machine, earlier = machine.watchdog] {
    if (earlier) earlier();
    if (interrupts < 2) return;
    interrupts = 0;
    machine.interrupt_requested = false;
    throw Abandon{};
  };
  handle_signal(SIGALRM, [](int /*signal*/) {});
  handle_signal(SIGINT, on_interrupt);
}

}  // namespace hornet::detail
