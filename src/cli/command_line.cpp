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

// A number that is at least 1, followed by the rest of the text.
std::int64_t leading_count(const std::string& option, std::string_view& text) {
  std::int64_t count = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), count);
  if (error != std::errc() || count < 1) {
    throw CLI::ValidationError(option, fmt::format("`{}` is not a number above 0", text));
  }
  text.remove_prefix(end - text.begin());
  return count;
}

std::int64_t parse_count(const std::string& option, const std::string& given) {
  std::string_view rest = given;
  const std::int64_t count = leading_count(option, rest);
  if (!rest.empty()) throw CLI::ValidationError(option, fmt::format("`{}` is not a number", given));
  return count;
}

std::uint64_t parse_stack_limit(const std::string& given) {
  constexpr std::uint64_t least = std::uint64_t{1} << 20;
  const std::string option = "--stack-limit";
  std::string_view rest = given;
  const auto count = static_cast<std::uint64_t>(leading_count(option, rest));
  const std::string unit = CLI::detail::to_lower(std::string(rest));
  const std::size_t power = unit.empty() ? 0 : std::string_view("bkmg").find(unit[0]);
  if (power == std::string_view::npos || (unit.size() > 1 && unit.substr(1) != "b")) {
    throw CLI::ValidationError(option, fmt::format("`{}` is not a size such as 512m or 2g", given));
  }
  if (count > Heap::max_limit >> (10 * power) || count << (10 * power) < least) {
    throw CLI::ValidationError(option,
                               fmt::format("it must be from 1m to {}g", Heap::max_limit >> 30));
  }
  return count << (10 * power);
}

class Parser {
 public:
  Parser() {
    app_.formatter(std::make_shared<HelpFormatter>())->footer(footer);
    app_.set_help_flag("-h,--help", "Show this help");
    app_.set_version_flag("--version", fmt::format("hornet {}", hornet_version()),
                          "Show the version");
    declare_running();
    declare_dialect();
    declare_inspection();
    declare_swipl_options();
  }

  std::variant<CommandLine, int> parse(std::vector<std::string> words) {
    try {
      std::vector<std::string> options = separate_options(std::move(words));
      std::ranges::reverse(options);
      app_.parse(options);
      check_combination();
      return line_;
    } catch (const CLI::CallForHelp&) {
      fmt::print("{}", app_.help());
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

 private:
  // The function is called for each use of the option, in the order of the command line.
  CLI::Option* option(const std::string& names, const std::string& value, const std::string& help,
                      const std::function<void(std::string)>& take) {
    return app_.add_option(names, CLI::callback_t(), help)
        ->type_name(value)
        ->each(take)
        ->group(group_);
  }
  CLI::Option* text(const std::string& names, const std::string& value, const std::string& help,
                    std::optional<std::string>& target) {
    return option(names, value, help, [&target](std::string given) { target = std::move(given); });
  }
  CLI::Option* texts(const std::string& names, const std::string& value, const std::string& help,
                     std::vector<std::string>& target) {
    const auto take = [&target](std::string given) { target.push_back(std::move(given)); };
    return option(names, value, help, take)->take_all();
  }
  CLI::Option* count(const std::string& name, const std::string& help,
                     std::optional<std::int64_t>& target) {
    return option(name, "N", help,
                  [name, &target](const std::string& given) { target = parse_count(name, given); });
  }
  CLI::Option* flag(const std::string& names, const std::string& help, bool& target) {
    return app_.add_flag(names, target, help)->group(group_);
  }

  void declare_running() {
    group_ = "Running";
    texts("-g", "GOAL", "Run the goal after loading; may be repeated", line_.goals);
    auto* toplevel = text("-t", "GOAL", "Run the goal in place of the prompt", line_.toplevel);
    auto* query = text("--query", "GOAL", "Print every answer, one a line, and exit", line_.query);
    count("--limit", "Stop after N answers", line_.limit)->needs(query);
    flag("--json", "Print each answer as a JSON object", line_.json)->needs(query);
    flag("-q,--quiet", "Show no banner or notices", line_.quiet);
    toplevel->take_last();
  }

  void declare_dialect() {
    group_ = "Engine";
    flag("--iso,--traditional", "Follow the ISO standard strictly", line_.iso);
    app_.add_flag("--occurs-check")
        ->description("Make no cyclic term: fail instead, or with =error raise an error")
        ->each([this](const std::string& given) { set_occurs_check(given); })
        ->group(group_);
    option("--stack-limit", "SIZE", "Limit the stacks, such as 512m or 4g (default: 1g)",
           [this](const std::string& given) { line_.stack_limit = parse_stack_limit(given); });
    texts("-p", "ALIAS=FOLDER", "Look for ALIAS(File) in the folder", line_.search_paths);
  }

  void declare_inspection() {
    group_ = "Looking inside";
    auto* tree = text("--tree", "GOAL", "Draw the goal's search tree, and exit", line_.tree);
    text("-o", "FILE", "Write the tree to a .dot, .svg or .png file", line_.output)->needs(tree);
    count("--depth", "Draw at most N levels of it", line_.depth)->needs(tree);
    count("--nodes", "Draw at most N nodes of it", line_.nodes)->needs(tree);
    text("--dump-code", "NAME/ARITY", "Print a predicate's bytecode, and exit", line_.dump_code);
  }

  // Accepted so that commands written for swipl run. Those that take no target have no effect.
  void declare_swipl_options() {
    group_ = "";
    texts("-s", "FILE", "", scripts_);
    option("-l", "FILE", "", [this](std::string file) {
      scripts_.push_back(std::move(file));
      line_.runs_main = false;
    })->take_all();
    option("-f", "FILE", "", [this](std::string file) {
      if (file != "none") scripts_.insert(scripts_.begin(), std::move(file));
    });
    app_.add_option("-F,--on-error,--on-warning,--table-space")->take_all()->group(group_);
    app_.add_flag(
            "-O,--tty,--no-tty,--packs,--no-packs,--signals,--no-signals,--nosignals,"
            "--threads,--no-threads,--debug,--no-debug,--nodebug,--pce,--no-pce")
        ->group(group_);
  }

  void set_occurs_check(const std::string& mode) {
    if (mode != "true" && mode != "false" && mode != "error") {
      throw CLI::ValidationError(fmt::format("`{}` is not true, false or error", mode));
    }
    line_.occurs_check = mode;
  }

  // How many words the option at the start of the word takes up, itself included; 0 if unknown.
  std::size_t option_length(std::string& word) const {
    const bool is_long = word.starts_with("--");
    std::string name = is_long ? word.substr(0, word.find('=')) : word.substr(0, 2);
    std::ranges::replace(name, '_', '-');
    const CLI::Option* known = app_.get_option_no_throw(name);
    if (known == nullptr) return 0;
    word.replace(0, name.size(), name);
    return known->get_items_expected_min() > 0 && word == name ? 2 : 1;
  }

  [[nodiscard]] bool is_file(std::string_view word) const {
    return line_.files.empty() || line_.command == CommandLine::Command::check ||
           word.ends_with(".pl") || word.ends_with(".pro") || word.ends_with(".prolog");
  }

  // Takes out the command, the files and the program's arguments. As in swipl, those begin at `--`,
  // or after the first file at a word that is neither a Prolog file nor a known option.
  std::vector<std::string> separate_options(std::vector<std::string> words) {
    std::vector<std::string> options;
    auto word = words.begin();
    for (; word != words.end() && *word != "--"; ++word) {
      const bool is_first = line_.files.empty() && line_.command == CommandLine::Command::run;
      if (word->size() > 1 && word->starts_with('-')) {
        const std::size_t length = option_length(*word);
        if (length == 0 && !is_first && line_.command == CommandLine::Command::run) break;
        if (length == 0) throw CLI::ValidationError(fmt::format("unknown option `{}`", *word));
        options.push_back(*word);
        if (length == 2 && word + 1 != words.end()) options.push_back(*++word);
      } else if (is_first && *word == "unify") {
        line_.command = CommandLine::Command::unify;
        line_.arguments.assign(word + 1, words.end());
        return options;
      } else if (is_first && *word == "check") {
        line_.command = CommandLine::Command::check;
      } else if (is_file(*word)) {
        line_.files.push_back(*word);
      } else {
        break;
      }
    }
    if (word == words.end()) return options;
    if (*word != "--") line_.unmarked_argument = *word;
    line_.arguments.assign(*word == "--" ? word + 1 : word, words.end());
    return options;
  }

  void check_combination() {
    line_.files.insert(line_.files.begin(), scripts_.begin(), scripts_.end());
    if (line_.command == CommandLine::Command::check) {
      line_.files.insert(line_.files.end(), line_.arguments.begin(), line_.arguments.end());
      if (line_.files.empty()) throw CLI::ValidationError("`hornet check` needs a file");
    }
    if ((line_.query ? 1 : 0) + (line_.tree ? 1 : 0) + (line_.dump_code ? 1 : 0) > 1) {
      throw CLI::ValidationError("give only one of --query, --tree and --dump-code");
    }
    for (const std::string& path : line_.search_paths) {
      if (path.find('=') == std::string::npos) {
        throw CLI::ValidationError("-p", fmt::format("`{}` is not ALIAS=FOLDER", path));
      }
    }
  }

  CLI::App app_{description, "hornet"};
  CommandLine line_;
  std::vector<std::string> scripts_;
  std::string group_;  // of the options that are being declared; hidden if empty
};

}  // namespace

std::variant<CommandLine, int> parse_command_line(std::vector<std::string> words) {
  return Parser().parse(std::move(words));
}

}  // namespace hornet::detail
