#include "cli/completion.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <set>

#include "builtins/embedded.hpp"
#include "machine/machine.hpp"
#include "term/utf8.hpp"

namespace hornet::detail {
namespace {

using Names = std::set<std::string>;

bool is_name_byte(char byte) {
  return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_' || (byte & 0x80) != 0;
}

// Where the quoted text begins that is still open at the end, if any is.
std::optional<std::size_t> open_quote(std::string_view text) {
  std::optional<std::size_t> start;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (start && text[at] == text[*start - 1]) {
      start.reset();
    } else if (start && text[at] == '\\') {
      ++at;
    } else if (!start && text.substr(at).starts_with("0'")) {
      at += 2;
    } else if (!start && (text[at] == '\'' || text[at] == '"')) {
      start = at + 1;
    }
  }
  return start;
}

bool expects_file(std::string_view before) {
  return before == "[" || before.ends_with("consult(") || before.ends_with("ensure_loaded(") ||
         before.ends_with("use_module(");
}

// Without quotes, only a program's name with its extension left off can be written.
Names file_names(const std::string& folder, bool is_quoted) {
  namespace fs = std::filesystem;
  Names names;
  std::error_code error;
  for (fs::directory_iterator entry(folder.empty() ? "." : folder, error), end; entry != end;
       entry.increment(error)) {
    const fs::path& path = entry->path();
    if (entry->is_directory(error)) {
      names.insert(path.filename().string() + "/");
    } else if (is_quoted) {
      names.insert(path.filename());
    } else if (path.extension() == ".pl" || path.extension() == ".pro") {
      names.insert(path.stem());
    }
  }
  return names;
}

Names predicate_names(Machine& machine) {
  Names names;
  for (const EmbeddedExport& entry : embedded_exports()) names.emplace(entry.name);
  for (const Module& module : machine.database.modules()) {
    if (module.library && module.name != atom::system) continue;
    for (const Predicate* predicate : module.predicates) {
      if (predicate->is_own()) names.emplace(machine.heap.text(predicate->functor.name()));
    }
  }
  return names;
}

Completion choose(const Names& names, std::string_view typed) {
  Completion result;
  for (const std::string& name : names) {
    const bool is_hidden = typed.empty() && name.starts_with('.');
    if (name.starts_with(typed) && !is_hidden) result.choices.push_back(name);
  }
  if (result.choices.empty()) return result;
  const std::string& first = result.choices.front();
  std::size_t common = std::ranges::mismatch(first, result.choices.back()).in1 - first.begin();
  while (common > typed.size() && !starts_character(first[common])) --common;
  result.addition = first.substr(typed.size(), common - typed.size());
  return result;
}

Completion complete_path(std::string_view path, bool is_quoted) {
  const std::size_t name = path.rfind('/') + 1;
  return choose(file_names(std::string(path.substr(0, name)), is_quoted), path.substr(name));
}

template <class Belongs>
std::size_t start_of_run(std::string_view text, Belongs belongs) {
  return text.rend() - std::find_if_not(text.rbegin(), text.rend(), belongs);
}

}  // namespace

Completion complete_text(Machine& machine, std::string_view text) {
  if (const auto start = open_quote(text)) return complete_path(text.substr(*start), true);
  const std::size_t path =
      start_of_run(text, [](char byte) { return is_name_byte(byte) || byte == '/'; });
  if (expects_file(text.substr(0, path))) return complete_path(text.substr(path), false);
  const std::string_view word = text.substr(start_of_run(text, is_name_byte));
  return word.empty() ? Completion{} : choose(predicate_names(machine), word);
}

std::string in_columns(const std::vector<std::string>& words, std::size_t width) {
  constexpr std::size_t most = 100;
  const std::size_t shown = std::min(words.size(), most);
  std::size_t cell = 1;
  for (std::size_t at = 0; at < shown; ++at) cell = std::max(cell, count_characters(words[at]) + 2);
  const std::size_t columns = std::max<std::size_t>(1, width / cell);
  std::string lines;
  for (std::size_t at = 0; at < shown; ++at) {
    const bool ends_line = (at + 1) % columns == 0 || at + 1 == shown;
    lines += ends_line ? words[at] + "\n" : fmt::format("{:{}}", words[at], cell);
  }
  if (shown < words.size()) lines += fmt::format("... and {} more\n", words.size() - shown);
  return lines;
}

}  // namespace hornet::detail
