# Builds the example against an installed Hornet:
#   cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.21)
project(access_control LANGUAGES CXX)

find_package(hornet REQUIRED)
add_executable(access_control access_control.cpp)
target_link_libraries(access_control PRIVATE hornet::hornet)
