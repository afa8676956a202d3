cmake_minimum_required(VERSION 3.20)
project(user LANGUAGES C)

find_package(minspline 2 QUIET)
if(minspline_FOUND)
  message(FATAL_ERROR "version ${minspline_VERSION} was taken for version 2")
endif()

set(MINSPLINE_STATIC ON)
find_package(minspline REQUIRED)
add_executable(from_c main.c)
target_link_libraries(from_c PRIVATE minspline::minspline)
