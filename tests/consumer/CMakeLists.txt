# A project that takes Hornet by FetchContent, and runs engines on several threads.
cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(hornet GIT_REPOSITORY ${HORNET_URL} GIT_TAG ${HORNET_COMMIT})
FetchContent_MakeAvailable(hornet)
if(TARGET unit_tests)
  message(FATAL_ERROR "Hornet's tests must stay out of a project that fetches it")
endif()

find_package(Catch2 2 REQUIRED)
find_package(Threads REQUIRED)
add_executable(thread_tests ../unit/main.cpp ../unit/embedding_threads.cpp)
target_link_libraries(thread_tests PRIVATE hornet::hornet Catch2::Catch2 Threads::Threads)
