// temporary_folder.hpp: a folder that only one engine uses, so that nobody else can guess or
// replace a name in it. It is made on first use, and goes with the engine.
#pragma once

#include <string>

#include "machine/args.hpp"

namespace hornet::detail {

class TemporaryFolder : public Service {
 public:
  ~TemporaryFolder() override { remove(); }

  std::string fresh_name(Heap& heap, const std::string& base);
  void remove();

 private:
  std::string path_;
  std::size_t count_ = 0;
};

}  // namespace hornet::detail
