# Writes to OUTPUT the help text that src/builtins/embedded.hpp declares.
cmake_minimum_required(VERSION 3.20)

# Appends to `help` a line with the title, and then each part of the file that fits the pattern.
function(add_comments title file pattern)
  file(READ ${file} text)
  # These characters mean something in a CMake list, so control characters stand in for them.
  string(ASCII 1 semicolon)
  string(ASCII 2 open)
  string(ASCII 3 close)
  string(REPLACE ";" "${semicolon}" text "${text}")
  string(REPLACE "[" "${open}" text "${text}")
  string(REPLACE "]" "${close}" text "${text}")
  string(REGEX MATCHALL "${pattern}" comments "${text}")
  string(REPLACE ";" "" comments "${comments}")
  string(REPLACE "${semicolon}" ";" comments "${comments}")
  string(REPLACE "${open}" "[" comments "${comments}")
  string(REPLACE "${close}" "]" comments "${comments}")
  set(help "${help}\n#${title}${comments}" PARENT_SCOPE)
endfunction()

# A built-in's comment stands above its function, or above its row in the table of built-ins.
set(builtin "\n(template [^\n]*\n)?bool [a-z0-9_]+\\(Args|\n +{\"")
set(help "")
file(GLOB files ${ROOT}/src/builtins/*.cpp)
foreach(file IN LISTS files)
  add_comments(system ${file} "(\n *//[^\n]+)+(${builtin})")
endforeach()
string(REGEX REPLACE "${builtin}" "\n" help "${help}")
string(REGEX REPLACE "\n +//" "\n//" help "${help}")
# Those of internal predicates would only take room.
string(REGEX REPLACE "\n// '\\$[^\n]*(\n//[^\n]*)*\n" "" help "${help}")

file(GLOB_RECURSE files RELATIVE ${ROOT}/stdlib ${ROOT}/stdlib/*.pl)
foreach(file IN LISTS files)
  string(REGEX REPLACE "^system/.*" "system" library ${file})
  string(REGEX REPLACE "\\.pl$" "" library ${library})
  string(REGEX REPLACE "/.*" "" whole ${library})
  if(EXISTS ${ROOT}/stdlib/${whole}.pl)
    set(library ${whole})
  endif()
  add_comments(${library} ${ROOT}/stdlib/${file} "\n%![^\n]*(\n%[^\n]*)*\n")
endforeach()

file(WRITE ${OUTPUT} "// Generated from the predicates' comments by cmake/embed_help.cmake.
#include \"builtins/embedded.hpp\"

namespace hornet::detail {

std::string_view embedded_help() {
  using namespace std::string_view_literals;
  return R\"help(${help})help\"sv;
}

}  // namespace hornet::detail
")
