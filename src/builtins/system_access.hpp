// system_access.hpp: the one check before a program touches files, the environment or processes.
#pragma once

#include <string>
#include <system_error>

#include "machine/args.hpp"

namespace hornet::detail {

struct SystemAccess : Service {
  bool allowed = true;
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
