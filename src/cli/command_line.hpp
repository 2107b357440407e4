// command_line.hpp: what the arguments of `hornet` ask for.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace hornet::detail {

inline constexpr int error_status = 2;

using Strings = std::vector<std::string>;

struct CommandLine {
  // An option goes by its long name, if it has one. One that takes no value has the value "true".
  [[nodiscard]] Strings all(const std::string& option) const {
    return options.contains(option) ? options.at(option) : Strings();
  }
  [[nodiscard]] std::string last(const std::string& option, const char* otherwise = "") const {
    return options.contains(option) ? options.at(option).back() : otherwise;
  }

  std::string command;  // "unify", "check", or empty
  std::map<std::string, Strings> options;
  Strings files;
  Strings arguments;  // for the program, or for `hornet unify`
  // The first of them, if no `--` stood before it. It may be a slip.
  std::optional<std::string> unmarked_argument;
  bool argument_is_option = false;  // such as --help: Hornet's own, if no script takes it
};

// Or the exit status, once help, the version or a complaint has been printed.
std::variant<CommandLine, int> parse_command_line(Strings words);

}  // namespace hornet::detail
