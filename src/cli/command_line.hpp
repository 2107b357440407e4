// command_line.hpp: what the arguments of `hornet` ask for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace hornet::detail {

inline constexpr int error_status = 2;

struct CommandLine {
  enum class Command : std::uint8_t { run, unify, check };

  Command command = Command::run;
  std::vector<std::string> files;
  std::vector<std::string> arguments;  // for the program, or for `hornet unify`
  // The first of them, if no `--` stood before it. It may be a slip.
  std::optional<std::string> unmarked_argument;

  std::vector<std::string> goals;
  std::optional<std::string> toplevel;
  std::optional<std::string> query;
  std::optional<std::string> tree;
  std::optional<std::string> dump_code;
  std::optional<std::string> output;
  std::optional<std::int64_t> limit;
  std::optional<std::int64_t> depth;
  std::optional<std::int64_t> nodes;
  std::vector<std::string> search_paths;  // each ALIAS=FOLDER
  std::string occurs_check = "false";
  std::uint64_t stack_limit = std::uint64_t{1} << 30;
  bool runs_main = true;
  bool json = false;
  bool iso = false;
  bool quiet = false;
};

// Or the exit status, once help, the version or a complaint has been printed.
std::variant<CommandLine, int> parse_command_line(std::vector<std::string> words);

}  // namespace hornet::detail
