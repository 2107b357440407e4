#include "builtins/system_access.hpp"

#include <cstdlib>
#include <filesystem>

#include "builtins/text.hpp"
#include "io/encoding.hpp"

namespace hornet::detail {

std::string SystemAccess::temporary_name(Heap& heap, const std::string& base) {
  if (folder_.empty()) {
    std::error_code ignored;
    const std::filesystem::path parent = std::filesystem::temp_directory_path(ignored);
    std::string name = (parent.empty() ? "/tmp" : parent) / "hornet-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
      throw file_error({errno, std::generic_category()}, "create", "directory",
                       heap.atom(decode_system_text(name)));
    }
    folder_ = std::filesystem::absolute(name, ignored);
  }
  return folder_ + "/" + base + "_" + std::to_string(++names_given_);
}

void SystemAccess::remove_temporary_files() {
  std::error_code ignored;
  if (!folder_.empty()) std::filesystem::remove_all(folder_, ignored);
  folder_.clear();
}

void require_system_access(Machine& machine, Term culprit) {
  if (service<SystemAccess>(machine).allowed) return;
  throw permission_error("access", "system", culprit)
      .because("the host does not let programs use files, the environment or processes");
}

std::string system_text(Args args, Term term) {
  std::string text = to_text(args.heap(), term).str();
  require_system_access(args.machine(), term);
  if (text.find('\0') != std::string::npos) throw representation_error("nul_character");
  return text;
}

std::string file_path(Args args, std::size_t position) {
  std::string path = system_text(args, args[position]);
  if (path != "~" && !path.starts_with("~/")) return path;
  const char* home = std::getenv("HOME");
  return home == nullptr ? path : home + path.substr(1);
}

PrologError file_error(std::error_code cause, std::string_view action, std::string_view kind,
                       Term culprit) {
  PrologError error = permission_error(action, kind, culprit);
  if (cause == std::errc::no_such_file_or_directory || cause == std::errc::not_a_directory) {
    error = existence_error(kind, culprit);
  } else if (cause == std::errc::too_many_files_open) {
    error = resource_error("max_files");
  } else if (cause == std::errc::filename_too_long) {
    error = representation_error("max_path_length");
  }
  return error.because(cause.message());
}

}  // namespace hornet::detail
