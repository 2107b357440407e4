#include "cli/command_line.hpp"

#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>

#include "builtins/flags.hpp"

namespace hornet::detail {
namespace {

constexpr const char* description = "Hornet is a small, fast Prolog that explains itself.\n";
constexpr const char* usage = R"(Usage: hornet [OPTION...] [FILE...] [-- ARGUMENT...]
       hornet check FILE...      report mistakes, without running the program
       hornet unify TERM TERM    unify terms; see `hornet unify --help`
)";
constexpr const char* footer = R"(Examples:
  hornet family.pl                               load the file, then show the prompt
  hornet family.pl --query 'ancestor(tom, Who)'  print every answer
  hornet -g main -t halt script.pl -- one two    run a program with arguments

The exit status is 0 on success, 1 if a goal fails or loading reported an error, and 2 on
any other error. See `man hornet`.)";

class HelpFormatter : public CLI::Formatter {
  std::string make_usage(const CLI::App* /*app*/, std::string /*name*/) const override {
    return usage;
  }
  std::string make_option_opts(const CLI::Option* option) const override {
    return option->get_items_expected_min() == 0 ? "" : " " + option->get_type_name();
  }
};

// A check returns its complaint, if it has one. It may put the value into a plainer form.
using Check = std::string(std::string& value);

std::string check_count(std::string& value) {
  std::int64_t count = 0;
  const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), count);
  return count > 0 && *end == '\0' ? "" : fmt::format("`{}` is not a number above 0", value);
}

// Leaves the number of bytes.
std::string check_size(std::string& value) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(value.data(), value.data() + value.size(), count);
  const std::string unit = CLI::detail::to_lower(end);
  const std::size_t power = unit.empty() ? 0 : std::string_view("bkmg").find(unit[0]);
  if (count == 0 || power == std::string_view::npos || (unit.size() > 1 && unit.substr(1) != "b")) {
    return fmt::format("`{}` is not a size such as 512m or 2g", value);
  }
  if (count > Heap::max_limit >> (10 * power) || count << (10 * power) < 1 << 20) {
    return fmt::format("it must be from 1m to {}g", Heap::max_limit >> 30);
  }
  value = std::to_string(count << (10 * power));
  return "";
}

std::string check_mode(std::string& value) {
  const bool is_known = value == "true" || value == "false" || value == "error";
  return is_known ? "" : fmt::format("`{}` is not true, false or error", value);
}

std::string check_search_path(std::string& value) {
  return value.find('=') != std::string::npos ? "" : fmt::format("`{}` is not ALIAS=FOLDER", value);
}

void declare_options(CLI::App& app) {
  std::string group;
  const auto declare = [&](const char* names, std::string_view value, const char* help = "",
                           Check* check = nullptr) {
    CLI::Option* option = value.empty() ? app.add_flag(names) : app.add_option(names);
    if (check != nullptr) option->transform(CLI::Validator(check, ""));
    return option->type_name(std::string(value))->description(help)->group(group);
  };
  app.formatter(std::make_shared<HelpFormatter>())->footer(footer);
  app.get_help_ptr()->description("Show this help");
  app.set_version_flag("--version", fmt::format("hornet {}", hornet_version()), "Show the version");

  group = "Running";
  declare("-g", "GOAL", "Run the goal after loading; may be repeated")->take_all();
  declare("-t", "GOAL", "Run the goal in place of the prompt")->take_all();
  auto* query = declare("--query", "GOAL", "Print every answer, one a line, and exit");
  declare("--limit", "N", "Stop after N answers", check_count)->needs(query);
  declare("--json", "", "Print each answer as a JSON object")->needs(query);
  declare("-q,--quiet", "", "Show no banner or notices");

  group = "Engine";
  declare("--iso,--traditional", "", "Follow the ISO standard strictly");
  declare("--occurs-check", "", "Make no cyclic term: fail instead, or with =error raise an error",
          check_mode);
  declare("--stack-limit", "SIZE", "Limit the stacks, such as 512m or 4g (default: 1g)",
          check_size);
  declare("-p", "ALIAS=FOLDER", "Look for ALIAS(File) in the folder", check_search_path)
      ->take_all();

  group = "Looking inside";
  auto* tree = declare("--tree", "GOAL", "Draw the goal's search tree, and exit");
  declare("-o", "FILE", "Write the tree to a .dot, .svg or .png file")->needs(tree);
  declare("--depth", "N", "Draw at most N levels of it", check_count)->needs(tree);
  declare("--nodes", "N", "Draw at most N nodes of it", check_count)->needs(tree);
  declare("--dump-code", "NAME/ARITY", "Print a predicate's bytecode, and exit");
}

// Accepted so that commands written for swipl run, but not shown in the help. Only -f, -s and -l,
// which name files to load, have an effect.
constexpr std::array swipl_flags{"-O",         "--tty",        "--no-tty",     "--packs",
                                 "--no-packs", "--signals",    "--no-signals", "--nosignals",
                                 "--threads",  "--no-threads", "--debug",      "--no-debug",
                                 "--nodebug",  "--pce",        "--no-pce"};
constexpr std::array swipl_options{"-f",         "-s",           "-l",           "-F",
                                   "--on-error", "--on-warning", "--table-space"};

// Takes the option that the words start with, and returns how many it takes up; 0 if it is unknown.
std::ptrdiff_t take_option(const CLI::App& app, std::span<std::string> words, Strings& options,
                           CommandLine& line) {
  std::string& word = words[0];
  const bool is_long = word.starts_with("--");
  std::string name = word.substr(0, is_long ? word.find('=') : 2);
  std::ranges::replace(name, '_', '-');
  const bool has_value = word.size() > name.size();
  const std::ptrdiff_t with_value = has_value || words.size() == 1 ? 1 : 2;
  if (std::ranges::count(swipl_flags, name) > 0) return 1;
  if (std::ranges::count(swipl_options, name) > 0) {
    if (!has_value && words.size() == 1) throw CLI::ValidationError(name, "its value is missing");
    line.options[name].push_back(has_value ? word.substr(name.size()) : words[1]);
    return with_value;
  }
  const CLI::Option* known = app.get_option_no_throw(name);
  if (known == nullptr) return 0;
  word.replace(0, name.size(), name);
  const std::ptrdiff_t length = known->get_items_expected_min() > 0 ? with_value : 1;
  options.insert(options.end(), words.begin(), words.begin() + length);
  return length;
}

// Whether the option is one that would stop Hornet from running a script, and so is the script's.
bool is_left_to_script(const CLI::App& app, const std::string& word, const Strings& words) {
  const CLI::Option* option =
      app.get_option_no_throw(word.substr(0, word.starts_with("--") ? word.find('=') : 2));
  if (option == nullptr) return false;
  const auto is_missing = [&](const CLI::Option* needed) {
    return std::ranges::none_of(
        words, [&](const std::string& other) { return other.starts_with(needed->get_name()); });
  };
  return option == app.get_help_ptr() || option == app.get_version_ptr() ||
         std::ranges::any_of(option->get_needs(), is_missing);
}

// Takes out the command, the files and the program's arguments. As in swipl, those begin at `--`,
// or after the first file at a word that is neither a Prolog file nor a known option.
Strings separate_options(const CLI::App& app, Strings words, CommandLine& line) {
  Strings options;
  auto word = words.begin();
  for (; word != words.end() && *word != "--" && line.command != "unify"; ++word) {
    const bool takes_any = line.files.empty() || line.command == "check";
    if (word->size() > 1 && word->starts_with('-')) {
      line.argument_is_option = !takes_any && is_left_to_script(app, *word, words);
      if (line.argument_is_option) break;
      const std::ptrdiff_t length = take_option(app, {word, words.end()}, options, line);
      if (length == 0 && !takes_any) break;
      if (length == 0) throw CLI::ValidationError(fmt::format("unknown option `{}`", *word));
      word += length - 1;
    } else if (takes_any && line.command.empty() && (*word == "unify" || *word == "check")) {
      line.command = *word;
    } else if (takes_any || word->ends_with(".pl") || word->ends_with(".pro") ||
               word->ends_with(".prolog")) {
      line.files.push_back(*word);
    } else {
      break;
    }
  }
  if (word != words.end() && line.command != "unify") {
    if (*word != "--") line.unmarked_argument = *word;
    if (*word == "--") ++word;
  }
  line.arguments.assign(word, words.end());
  return options;
}

CommandLine parse(CLI::App& app, Strings words) {
  CommandLine line;
  Strings options = separate_options(app, std::move(words), line);
  std::ranges::reverse(options);
  app.parse(options);
  for (const CLI::Option* option : app.parse_order()) {
    line.options[option->get_name()] = option->results();
  }

  if (line.last("-f") == "none") line.options.erase("-f");
  for (const char* option : {"-l", "-s", "-f"}) {
    const Strings scripts = line.all(option);
    line.files.insert(line.files.begin(), scripts.begin(), scripts.end());
  }
  if (line.command == "check") {
    line.files.insert(line.files.end(), line.arguments.begin(), line.arguments.end());
    if (line.files.empty()) throw CLI::ValidationError("`hornet check` needs a file");
  }
  if (line.options.count("--query") + line.options.count("--tree") +
          line.options.count("--dump-code") >
      1) {
    throw CLI::ValidationError("give only one of --query, --tree and --dump-code");
  }
  return line;
}

}  // namespace

std::variant<CommandLine, int> parse_command_line(Strings words) {
  CLI::App app(description, "hornet");
  declare_options(app);
  try {
    return parse(app, std::move(words));
  } catch (const CLI::CallForHelp&) {
    fmt::print("{}", app.help());
  } catch (const CLI::CallForVersion& version) {
    fmt::print("{}\n", version.what());
  } catch (const CLI::ParseError& error) {
    fmt::print(stderr, "hornet: {}\nTry `hornet --help`.\n", error.what());
    return error_status;
  }
  if (std::fflush(stdout) == 0) return 0;
  std::perror("hornet: cannot write to standard output");
  return error_status;
}

}  // namespace hornet::detail
