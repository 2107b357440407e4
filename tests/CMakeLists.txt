find_package(Catch2 2 QUIET)
if(NOT Catch2_FOUND)
  message(STATUS "Catch2 2 was not found, so the tests are left out")
  return()
endif()

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(unit_tests EXCLUDE_FROM_ALL ${unit_sources})
target_link_libraries(unit_tests PRIVATE hornet_library hornet_internals Catch2::Catch2)
# Catch2's macros take long to optimise, and the code under test is optimised already.
target_compile_options(unit_tests PRIVATE -O0)
add_test(NAME unit COMMAND unit_tests)

# Each C++ example is one file, and becomes build/examples/NAME.
add_custom_target(examples)
file(GLOB_RECURSE example_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/*.cpp)
foreach(source IN LISTS example_sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} EXCLUDE_FROM_ALL ${source})
  set_target_properties(example_${name} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/examples)
  target_link_libraries(example_${name} PRIVATE hornet::hornet)
  add_dependencies(examples example_${name})
endforeach()

# Hornet with a loop that counts instructions, for tests/bench/fusions.py.
if(HORNET_PROGRAM)
  add_executable(counting_hornet EXCLUDE_FROM_ALL bench/count_runs.cpp)
  target_link_libraries(counting_hornet PRIVATE hornet_cli)
endif()
