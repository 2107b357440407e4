#include "builtins/temporary_folder.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "builtins/system_access.hpp"
#include "io/encoding.hpp"

namespace hornet::detail {

std::string TemporaryFolder::fresh_name(Heap& heap, const std::string& base) {
  if (path_.empty()) {
    std::error_code ignored;
    const std::filesystem::path parent = std::filesystem::temp_directory_path(ignored);
    std::string name = (parent.empty() ? "/tmp" : parent) / "hornet-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
      throw file_error({errno, std::generic_category()}, "create", "directory",
                       heap.atom(decode_system_text(name)));
    }
    path_ = std::filesystem::absolute(name, ignored);
  }
  return path_ + "/" + base + "_" + std::to_string(++count_);
}

void TemporaryFolder::remove() {
  std::error_code ignored;
  if (!path_.empty()) std::filesystem::remove_all(path_, ignored);
  path_.clear();
}

}  // namespace hornet::detail
