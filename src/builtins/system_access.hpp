// system_access.hpp: an engine's way to files, the environment and processes: the one check before
// a program touches them, and its temporary files.
#pragma once

#include <string>
#include <system_error>

#include "machine/args.hpp"

namespace hornet::detail {

class SystemAccess : public Service {
 public:
  ~SystemAccess() override { remove_temporary_files(); }

  // In a folder that only this engine uses, so that nobody else can guess or replace the name.
  std::string temporary_name(Heap& heap, const std::string& base);
  void remove_temporary_files();

  bool allowed = true;

 private:
  std::string folder_;  // made on first use
  std::size_t names_given_ = 0;
};

// Raises permission_error(access, system, Culprit) unless access is allowed.
void require_system_access(Machine& machine, Term culprit);

// The term as text for the system, after that check.
std::string system_text(Args args, Term term);
// Likewise for a file's name, in which a leading ~ is the home folder.
std::string file_path(Args args, std::size_t position);

// The ISO error for a failed action on a file, with the system's reason as its message.
PrologError file_error(std::error_code cause, std::string_view action, std::string_view kind,
                       Term culprit);

}  // namespace hornet::detail
