cmake_minimum_required(VERSION 3.20)
project(user LANGUAGES C CXX Fortran)

find_package(minspline 1.0 REQUIRED)
add_executable(from_fortran main.f90)
target_link_libraries(from_fortran PRIVATE minspline::fortran)

# A second search, as from a dependency, must do no harm.
find_package(minspline REQUIRED)

add_executable(from_c main.c)
target_link_libraries(from_c PRIVATE minspline::minspline)

add_executable(from_cxx main.cpp)
target_link_libraries(from_cxx PRIVATE minspline::cxx)

add_executable(old old.f)
target_link_libraries(old PRIVATE minspline::legacy)

add_executable(old_r8 old.f)
target_compile_options(old_r8 PRIVATE -fdefault-real-8)
target_link_libraries(old_r8 PRIVATE minspline::legacy_r8)
