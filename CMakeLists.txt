# For FetchContent and add_subdirectory: builds the library with cargo, and defines the targets that
# docs/installing.md lists. To install minspline itself, use `make install`.

cmake_minimum_required(VERSION 3.20)
file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(minspline VERSION ${version} LANGUAGES NONE)

include(packaging/minspline-targets.cmake)
minspline_setting(MINSPLINE_STATIC ON BOOL "Link the static library, so that programs need no other file")
minspline_setting(MINSPLINE_CARGO_PROFILE release STRING "release, or dev to build sooner and run slower")
minspline_setting(MINSPLINE_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/target" PATH "Where cargo builds")
find_program(MINSPLINE_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)

string(REGEX REPLACE "^dev$" debug profile_dir ${MINSPLINE_CARGO_PROFILE})
set(built "${MINSPLINE_CARGO_TARGET_DIR}/${profile_dir}/libminspline")
set(soname libminspline.so.${PROJECT_VERSION_MAJOR})
set(shared "${PROJECT_BINARY_DIR}/${soname}")
set(static "${PROJECT_BINARY_DIR}/libminspline.a")

file(GLOB_RECURSE rust_sources src/*)
add_custom_command(
  OUTPUT "${shared}" "${static}"
  COMMAND "${MINSPLINE_CARGO}" build --locked --lib --no-default-features
          --profile ${MINSPLINE_CARGO_PROFILE} --target-dir "${MINSPLINE_CARGO_TARGET_DIR}"
  COMMAND "${CMAKE_COMMAND}" -E copy "${built}.so" "${shared}"
  COMMAND sh tools/localise.sh "${built}.a" "${static}"
  DEPENDS ${rust_sources} Cargo.toml Cargo.lock build.rs tools/localise.sh
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  COMMENT "Building minspline with cargo"
  USES_TERMINAL VERBATIM)
add_custom_target(minspline_cargo ALL DEPENDS "${shared}" "${static}")

add_library(minspline::shared SHARED IMPORTED GLOBAL)
set_target_properties(minspline::shared PROPERTIES IMPORTED_LOCATION "${shared}" IMPORTED_SONAME ${soname})
add_library(minspline::static STATIC IMPORTED GLOBAL)
set_target_properties(minspline::static PROPERTIES IMPORTED_LOCATION "${static}")
add_dependencies(minspline::shared minspline_cargo)
add_dependencies(minspline::static minspline_cargo)

minspline_add_targets("${PROJECT_SOURCE_DIR}/include")
minspline_add_fortran_targets("${PROJECT_SOURCE_DIR}/fortran")
