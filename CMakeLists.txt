cmake_minimum_required(VERSION 3.21)
project(hornet VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "A small, fast Prolog that explains itself")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
option(HORNET_PROGRAM "Build the command-line program" ${PROJECT_IS_TOP_LEVEL})
option(HORNET_INSTALL "Offer installation and packaging" ${PROJECT_IS_TOP_LEVEL})
option(HORNET_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HORNET_WERROR "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
add_compile_options(-Wall -Wextra -ffunction-sections $<$<BOOL:${HORNET_WERROR}>:-Werror>)
# A parent project that names no build type still wants a fast Prolog.
add_compile_options($<$<CONFIG:>:-O2>)

find_package(pegtl REQUIRED)
include(cmake/hornet-dependencies.cmake)

add_library(hornet_unify INTERFACE)
add_library(hornet::unify ALIAS hornet_unify)
target_compile_features(hornet_unify INTERFACE cxx_std_20)
target_include_directories(hornet_unify INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

# What Hornet's own sources may include.
add_library(hornet_internals INTERFACE)
target_include_directories(hornet_internals INTERFACE include src)
target_link_libraries(hornet_internals INTERFACE taocpp::pegtl ${HORNET_DEPENDENCIES})

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/cli/")
# The grammar recurses on brackets. Only with these does its deepest term fit an 8 MB stack, in a
# debug build and under AddressSanitizer too.
set_source_files_properties(src/syntax/reader.cpp PROPERTIES COMPILE_OPTIONS
  "-O2;$<$<CXX_COMPILER_ID:GNU>:-fno-sanitize-address-use-after-scope>")
# Left to itself, g++ merges the jumps that end the instructions, which defeats their prediction.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  set_source_files_properties(
    src/machine/instructions/plain_loop.cpp src/machine/instructions/checked_loop.cpp
    PROPERTIES COMPILE_OPTIONS
    "-fno-gcse;-fno-crossjumping;-fno-tree-tail-merge;-fno-tree-slp-vectorize;-freorder-blocks-algorithm=simple;--param=max-goto-duplication-insns=24")
endif()
if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  set_source_files_properties(src/machine/compaction.cpp PROPERTIES COMPILE_OPTIONS -mpopcnt)
endif()
add_library(hornet_library STATIC ${library_sources})
set_target_properties(hornet_library PROPERTIES OUTPUT_NAME hornet)
add_library(hornet::hornet ALIAS hornet_library)
target_link_libraries(hornet_library
  PUBLIC hornet_unify
  PRIVATE $<BUILD_INTERFACE:hornet_internals> ${HORNET_DEPENDENCIES})

include(cmake/stdlib.cmake)

file(GLOB cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
if(HORNET_PROGRAM)
  find_package(CLI11 REQUIRED)
  find_path(EDIT_INCLUDE_DIR histedit.h REQUIRED)
  add_library(hornet_cli OBJECT ${cli_sources})
  target_link_libraries(hornet_cli PUBLIC hornet_library hornet_internals CLI11::CLI11 ${CMAKE_DL_LIBS})
  add_executable(hornet)
  target_link_libraries(hornet PRIVATE hornet_cli)
  target_include_directories(hornet_cli SYSTEM PRIVATE ${EDIT_INCLUDE_DIR})
  target_link_options(hornet PRIVATE LINKER:--gc-sections LINKER:--as-needed)
  # Fewer bytes to map and relocate make for a quicker start.
  set_source_files_properties(${cli_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-Os>)
  include(CheckLinkerFlag)
  check_linker_flag(CXX "LINKER:--fatal-warnings,-z,pack-relative-relocs" HORNET_PACKED_RELOCATIONS)
  if(HORNET_PACKED_RELOCATIONS)
    target_link_options(hornet PRIVATE LINKER:-z,pack-relative-relocs)
  endif()
endif()

if(HORNET_INSTALL)
  include(cmake/install.cmake)
endif()

if(HORNET_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
