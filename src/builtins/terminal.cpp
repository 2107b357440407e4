// terminal.cpp: single keys, the prompt of a program that reads, and the size of the screen.

#include <sys/ioctl.h>
#include <termios.h>

#include "builtins/stream_table.hpp"
#include "builtins/text.hpp"

namespace hornet::detail {
namespace {

// During its life the terminal delivers each key at once, without echo. Ctrl-C still interrupts.
class SingleKeys {
 public:
  explicit SingleKeys(int descriptor) : descriptor_(descriptor) {
    ::tcgetattr(descriptor_, &saved_);
    termios raw = saved_;
    raw.c_lflag &= ~(ICANON | ECHO);
    raw.c_cc[VMIN] = 1;
    raw.c_cc[VTIME] = 0;
    ::tcsetattr(descriptor_, TCSANOW, &raw);
  }
  SingleKeys(const SingleKeys&) = delete;
  SingleKeys& operator=(const SingleKeys&) = delete;
  ~SingleKeys() { ::tcsetattr(descriptor_, TCSANOW, &saved_); }

 private:
  int descriptor_;
  termios saved_{};
};

// '$read_key'(-Code): gives -1 at the end, and fails if the input is not a terminal.
bool read_key(Args args) {
  constexpr char32_t control_d = 4;
  auto& streams = args.service<StreamTable>();
  if (!streams.user_input().is_terminal()) return false;
  // read/1 leaves the end of its line, which is no key of the user's.
  if (streams.user_input().lookahead() == "\n") streams.user_input().consume(1);
  const SingleKeys keys(streams.user_input().device()->descriptor().value_or(0));
  const StreamPosition on_screen = streams.user_output().position;
  streams.next_prompt = "";
  const char32_t key = streams.user_input().get().value_or(control_d);
  streams.next_prompt.reset();
  streams.user_output().position = on_screen;  // nothing was echoed
  return args.unify(0, key == control_d ? Term::small(-1) : Term::small(key));
}

// prompt(-Old, +New): New is what a program's reading from the terminal shows from now on.
bool prompt(Args args) {
  auto& streams = args.service<StreamTable>();
  if (!args.unify(0, args.heap().atom(streams.prompt))) return false;
  streams.prompt = args.heap().text(args.atom(1));
  return true;
}

// prompt1(+Text): shows Text in place of the prompt, the next time only.
bool prompt1(Args args) {
  args.service<StreamTable>().next_prompt = to_text(args.heap(), args[0]).str();
  return true;
}

// tty_size(-Rows, -Columns): the size of the terminal.
bool tty_size(Args args) {
  const OutputStream& screen = args.service<StreamTable>().user_output();
  winsize size{};
  if (!screen.is_terminal() ||
      ::ioctl(screen.device()->descriptor().value_or(1), TIOCGWINSZ, &size) != 0) {
    throw formal_error("system_error", {}).because("the output is not a terminal");
  }
  return args.unify_integer(0, size.ws_row) && args.unify_integer(1, size.ws_col);
}

}  // namespace

void define_terminal_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"$read_key", 1, read_key},
                               {"prompt", 2, prompt},
                               {"prompt1", 1, prompt1},
                               {"tty_size", 2, tty_size},
                           });
}

}  // namespace hornet::detail
