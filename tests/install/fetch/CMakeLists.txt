cmake_minimum_required(VERSION 3.20)
project(user LANGUAGES ${LANGUAGES})

include(FetchContent)
set(MINSPLINE_COMMON_SIZE 200)
FetchContent_Declare(minspline GIT_REPOSITORY ${MINSPLINE_URL} GIT_TAG main)
FetchContent_MakeAvailable(minspline)

if(CMAKE_C_COMPILER_LOADED)
  add_executable(from_c main.c)
  target_link_libraries(from_c PRIVATE minspline::shared)
endif()

if(CMAKE_Fortran_COMPILER_LOADED)
  add_executable(large large.f)
  target_link_libraries(large PRIVATE minspline::legacy)
  add_executable(from_fortran main.f90)
  target_link_libraries(from_fortran PRIVATE minspline::fortran)
endif()
