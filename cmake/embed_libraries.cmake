# Writes to OUTPUT the libraries and exports that src/builtins/embedded.hpp declares.
cmake_minimum_required(VERSION 3.20)

# These give way when another library exports the same predicate.
set(last_resorts clpfd dcg/basics dcg/high_order)
set(name_pattern "'[^']*'|\\([^ ,()]+\\)|[a-z][A-Za-z0-9_]*|[-+*/\\^<>=~:.?@#$&]+")
set(export_pattern "(${name_pattern}) *(//?) *([0-9]+)")

# Appends to `exports` one line for each predicate in the text of an export list. Its fields are
# separated by tabs, so that sorting the lines sorts by name.
function(add_exports declared rank library_number)
  string(REGEX REPLACE "%[^\n]*|op\\( *[0-9]+ *,[^\n]*\\)" "" declared "${declared}")
  string(REGEX MATCHALL "${export_pattern}" indicators "${declared}")
  foreach(indicator IN LISTS indicators)
    string(REGEX MATCH "^${export_pattern}$" indicator "${indicator}")
    set(name "${CMAKE_MATCH_1}")
    set(arity ${CMAKE_MATCH_3})
    if(CMAKE_MATCH_2 STREQUAL "//")
      math(EXPR arity "${arity} + 2")
    endif()
    string(REGEX REPLACE "^\\((.*)\\)$" "\\1" name "${name}")
    string(REGEX REPLACE "^'(.*)'$" "\\1" name "${name}")
    list(APPEND exports "${name}\t${rank}\t${arity}\t${library_number}")
  endforeach()
  set(exports "${exports}" PARENT_SCOPE)
endfunction()

file(GLOB_RECURSE files RELATIVE ${ROOT}/stdlib ${ROOT}/stdlib/*.pl)
set(libraries "")
set(exports "")
set(library_count 0)
foreach(file IN LISTS files)
  file(READ ${ROOT}/stdlib/${file} text)
  # Lines of comment become empty, which keeps the numbers of the others. Indentation goes too.
  string(REGEX REPLACE "\n *%[^\n]*|\n +" "\n" text "\n${text}")
  string(SUBSTRING "${text}" 1 -1 text)
  if(NOT text MATCHES ":- module\\([ \n]*'?([^',]+)'?,")
    message(FATAL_ERROR "stdlib/${file} must begin with :- module(Name, Exports).")
  endif()
  set(module ${CMAKE_MATCH_1})
  string(REGEX REPLACE "\\.pl$" "" library ${file})
  string(APPEND libraries "    {\"${library}\", \"${module}\", R\"prolog(${text})prolog\"sv},\n")

  if(library MATCHES "^system/" OR NOT module MATCHES "^\\$")
    string(FIND "${text}" ").\n" header_end)
    string(SUBSTRING "${text}" 0 ${header_end} header)
    set(rank 0)
    if(library IN_LIST last_resorts)
      set(rank 1)
    endif()
    add_exports("${header}" ${rank} ${library_count})
  endif()
  math(EXPR library_count "${library_count} + 1")
endforeach()

list(SORT exports)
list(LENGTH exports export_count)
list(TRANSFORM exports REPLACE "^([^\t]*)\t.\t([0-9]+)\t([0-9]+)$" "    {R\"~(\\1)~\", \\2, \\3},")
list(JOIN exports "\n" exports)

file(WRITE ${OUTPUT} "// Generated from stdlib/ by cmake/embed_libraries.cmake.
#include \"builtins/embedded.hpp\"

namespace hornet::detail {

using namespace std::string_view_literals;

constexpr EmbeddedLibrary libraries[${library_count}] = {
${libraries}};
constexpr EmbeddedExport exports[${export_count}] = {
${exports}
};

std::span<const EmbeddedLibrary> embedded_libraries() { return libraries; }
std::span<const EmbeddedExport> embedded_exports() { return exports; }

}  // namespace hornet::detail
")
