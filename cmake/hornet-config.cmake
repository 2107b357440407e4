# find_package(hornet) gives the targets hornet::hornet and hornet::unify.

include(${CMAKE_CURRENT_LIST_DIR}/hornet-dependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/hornet-targets.cmake)
