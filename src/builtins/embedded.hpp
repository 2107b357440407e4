// embedded.hpp: the Prolog text inside the binary. The scripts in cmake/ generate the definitions.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace hornet::detail {

// One file of stdlib/, without comments or indentation.
struct EmbeddedLibrary {
  std::string_view name;  // such as dcg/basics
  std::string_view module;
  std::string_view text;
};

struct EmbeddedExport {
  std::string_view name;
  std::uint32_t arity;
  std::uint32_t library;  // a place in embedded_libraries()
};

std::span<const EmbeddedLibrary> embedded_libraries();
// Sorted by name. Where two libraries export one predicate, the first is the one to autoload.
std::span<const EmbeddedExport> embedded_exports();
// The one to autoload, or null.
const EmbeddedExport* find_export(std::string_view name, std::size_t arity);

// The comments of public predicates as they stand in the source, with empty lines between them.
// A line `#NAME` opens those of one library.
std::string_view embedded_help();

}  // namespace hornet::detail
