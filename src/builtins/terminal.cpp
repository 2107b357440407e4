// terminal.cpp: single keys, the prompt of a program that reads, and the size of the screen.

#include <sys/ioctl.h>
#include <termios.h>

#include <optional>

#include "builtins/stream_table.hpp"
#include "builtins/text.hpp"
#include "term/utf8.hpp"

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

std::optional<char32_t> read_key(StreamTable& streams, int descriptor) {
  constexpr char32_t control_d = 4;
  const SingleKeys keys(descriptor);
  const StreamPosition on_screen = streams.user_output().position;
  streams.next_prompt = "";
  const std::optional<char32_t> key = streams.user_input().get();
  streams.next_prompt.reset();
  streams.user_output().position = on_screen;  // nothing was echoed
  return key == control_d ? std::nullopt : key;
}

std::optional<char32_t> read_first_of_line(InputStream& input) {
  const std::optional<std::string> line = input.read_line();
  if (!line) return std::nullopt;
  const std::size_t start = line->find_first_not_of(" \t");
  if (start == std::string::npos) return '\n';
  std::string_view rest = std::string_view(*line).substr(start);
  return take_character(rest);
}

// get_single_char(-Code): waits for one key, without echo; -1 at the end. If the input is not a
// terminal, reads a line and gives its first character that is not blank.
bool get_single_char(Args args) {
  auto& streams = args.service<StreamTable>();
  InputStream& input = streams.user_input();
  const std::optional<char32_t> key =
      input.is_terminal() ? read_key(streams, input.device()->descriptor().value_or(0))
                          : read_first_of_line(input);
  return args.unify_integer(0, key ? static_cast<std::int64_t>(*key) : -1);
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
                               {"get_single_char", 1, get_single_char},
                               {"prompt", 2, prompt},
                               {"prompt1", 1, prompt1},
                               {"tty_size", 2, tty_size},
                           });
}

}  // namespace hornet::detail
