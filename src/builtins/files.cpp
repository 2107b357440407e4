// files.cpp: files and folders. stdlib/system/file_names.pl takes their names apart.

#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>

#include <vector>

#include "builtins/system_access.hpp"
#include "builtins/text.hpp"
#include "io/encoding.hpp"

namespace hornet::detail {
namespace {

namespace fs = std::filesystem;

Term name_atom(Args args, std::string_view bytes) {
  return args.heap().atom(decode_system_text(bytes));
}

Term sorted_names(Args args, std::vector<std::string>& names) {
  std::ranges::sort(names, std::greater());
  Term list = atom::nil;
  for (const std::string& name : names) list = args.heap().cons(name_atom(args, name), list);
  return list;
}

// For the result of a system call on the file in that argument.
bool check(Args args, int result, std::string_view action, std::string_view kind,
           std::size_t position = 0) {
  if (result == 0) return true;
  throw file_error({errno, std::generic_category()}, action, kind, args[position]);
}

struct stat status_of(Args args) {
  struct stat status {};
  check(args, ::stat(file_path(args, 0).c_str(), &status), "access", "file");
  return status;
}

// exists_file(+File): File exists and is a plain file, not a folder.
bool exists_file(Args args) {
  std::error_code ignored;
  return fs::is_regular_file(file_path(args, 0), ignored);
}

// exists_directory(+Folder): Folder exists and is a folder.
bool exists_directory(Args args) {
  std::error_code ignored;
  return fs::is_directory(file_path(args, 0), ignored);
}

// access_file(+File, +Mode): this process may read, write, append to or execute File. The mode
// exist only asks whether it is there, and none always holds.
bool access_file(Args args) {
  const std::string path = file_path(args, 0);
  const std::string_view mode = args.heap().text(args.atom(1));
  const auto allows = [](const std::string& name, int how) {
    return ::access(name.c_str(), how) == 0;
  };
  if (mode == "none") return true;
  if (mode == "exist") return allows(path, F_OK);
  if (mode == "read") return allows(path, R_OK);
  if (mode == "execute" || mode == "search") return allows(path, X_OK);
  if (mode != "write" && mode != "append" && mode != "update")
    throw domain_error("io_mode", args[1]);
  return allows(allows(path, F_OK) ? path : (fs::path(path).parent_path() / ".").string(), W_OK);
}

// size_file(+File, -Bytes): the size of File.
bool size_file(Args args) { return args.unify_integer(1, status_of(args).st_size); }

// time_file(+File, -Stamp): when File was last changed, in the seconds of get_time/1.
bool time_file(Args args) {
  const timespec time = status_of(args).st_mtim;
  const double seconds = static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
  return args.unify(1, args.heap().real(seconds));
}

// same_file(+File1, +File2): the two names lead to one file.
bool same_file(Args args) {
  std::error_code ignored;
  const std::string first = file_path(args, 0);
  const std::string second = file_path(args, 1);
  return first == second || fs::equivalent(first, second, ignored);
}

// delete_file(+File): removes File.
bool delete_file(Args args) {
  return check(args, ::unlink(file_path(args, 0).c_str()), "delete", "file");
}

// rename_file(+File, +NewName): gives File another name, replacing any file that has it.
bool rename_file(Args args) {
  const std::string from = file_path(args, 0);
  return check(args, std::rename(from.c_str(), file_path(args, 1).c_str()), "rename", "file");
}

// make_directory(+Folder): makes a new folder.
bool make_directory(Args args) {
  return check(args, ::mkdir(file_path(args, 0).c_str(), 0777), "create", "directory");
}

// delete_directory(+Folder): removes an empty folder.
bool delete_directory(Args args) {
  return check(args, ::rmdir(file_path(args, 0).c_str()), "delete", "directory");
}

// directory_files(+Folder, -Names): the names in Folder in order, after '.' and '..'.
bool directory_files(Args args) {
  std::vector<std::string> names;
  try {
    for (const auto& entry : fs::directory_iterator(file_path(args, 0))) {
      names.push_back(entry.path().filename());
    }
  } catch (const fs::filesystem_error& cause) {
    throw file_error(cause.code(), "open", "file", args[0]);
  }
  const std::array<Term, 2> dots{atom::dot, args.heap().atom("..")};
  return args.unify(1, args.heap().list(dots, sorted_names(args, names)));
}

// '$link_target'(+Link, -Target): fails for what is not a symbolic link.
bool link_target(Args args) {
  std::error_code cause;
  const fs::path target = fs::read_symlink(file_path(args, 0), cause);
  return !cause && args.unify(1, name_atom(args, target.native()));
}

// expand_file_name(+Pattern, -Files): the files that match a pattern with *, ?, [] or {}, in
// order. A name with none of these is given as it is.
bool expand_file_name(Args args) {
  const std::string pattern = file_path(args, 0);
  std::vector<std::string> names{pattern};
  if (pattern.find_first_of("*?[{") != std::string::npos) {
    glob_t found{};
    ::glob(pattern.c_str(), GLOB_BRACE | GLOB_NOSORT, nullptr, &found);
    names.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
    ::globfree(&found);
  }
  return args.unify(1, sorted_names(args, names));
}

fs::path absolute_path(const fs::path& path) {
  std::error_code cause;
  const fs::path whole = fs::absolute(path.empty() ? "." : path, cause);
  if (cause) throw file_error(cause, "access", "directory", atom::dot);
  return whole.lexically_normal();
}

// '$absolute_path'(+Path, +Folder, -Absolute)
bool make_absolute(Args args) {
  const std::string path = file_path(args, 0);
  std::string name = absolute_path(fs::path(file_path(args, 1)) / path);
  if (name.size() > 1 && name.ends_with('/') && !path.ends_with('/')) name.pop_back();
  return args.unify(2, name_atom(args, name));
}

// working_directory(-Old, +New): Old is the working folder, and New becomes it. Use one variable
// for both to only ask.
bool working_directory(Args args) {
  require_system_access(args.machine(), atom::dot);
  if (!args.unify(0, name_atom(args, absolute_path(".").native()))) return false;
  const std::string folder = file_path(args, 1);
  return folder.empty() || check(args, ::chdir(folder.c_str()), "chdir", "directory", 1);
}

// tmp_file(+Base, -File): a new name for a file, which is removed when Hornet ends.
bool tmp_file(Args args) {
  const std::string base = system_text(args, args[0]);
  return args.unify(
      1, name_atom(args, args.service<SystemAccess>().temporary_name(args.heap(), base)));
}

}  // namespace

void define_file_builtins(Machine& machine) {
  define_builtins(machine, {
                               {"exists_file", 1, exists_file},
                               {"exists_directory", 1, exists_directory},
                               {"access_file", 2, access_file},
                               {"size_file", 2, size_file},
                               {"time_file", 2, time_file},
                               {"same_file", 2, same_file},
                               {"delete_file", 1, delete_file},
                               {"rename_file", 2, rename_file},
                               {"make_directory", 1, make_directory},
                               {"delete_directory", 1, delete_directory},
                               {"directory_files", 2, directory_files},
                               {"$link_target", 2, link_target},
                               {"expand_file_name", 2, expand_file_name},
                               {"$absolute_path", 3, make_absolute},
                               {"working_directory", 2, working_directory},
                               {"tmp_file", 2, tmp_file},
                           });
}

}  // namespace hornet::detail
