# The targets that an installed minspline and a fetched one share, given minspline::shared and
# minspline::static. The Fortran parts are compiled here, by the project that links them, because
# modules, kinds and COMMON belong to its compiler and flags.

# A cache variable that yields to an ordinary one, whatever the policies of the project.
function(minspline_setting name default type description)
  if(NOT DEFINED ${name})
    set(${name} "${default}" CACHE ${type} "${description}")
  endif()
endfunction()

minspline_setting(MINSPLINE_COMMON_SIZE 50 STRING "The size of D and ID in the blank COMMON of the 1985 routines")

function(minspline_add_targets include_dir)
  set_target_properties(minspline::shared minspline::static PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${include_dir}")
  set_target_properties(minspline::static PROPERTIES INTERFACE_LINK_LIBRARIES "pthread;dl;m")

  add_library(minspline::minspline INTERFACE IMPORTED GLOBAL)
  if(MINSPLINE_STATIC)
    target_link_libraries(minspline::minspline INTERFACE minspline::static)
  else()
    target_link_libraries(minspline::minspline INTERFACE minspline::shared)
  endif()
  add_library(minspline::cxx INTERFACE IMPORTED GLOBAL)
  target_link_libraries(minspline::cxx INTERFACE minspline::minspline)
  target_compile_features(minspline::cxx INTERFACE cxx_std_17)
endfunction()

function(minspline_add_fortran_library name)
  add_library(minspline_${name} STATIC EXCLUDE_FROM_ALL ${ARGN})
  add_library(minspline::${name} ALIAS minspline_${name})
  target_link_libraries(minspline_${name} PUBLIC minspline::minspline)
  set_target_properties(minspline_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON Fortran_FORMAT FREE)
endfunction()

# Does nothing unless Fortran is enabled, so that a project in C needs no Fortran compiler.
function(minspline_add_fortran_targets fortran_dir)
  if(NOT CMAKE_Fortran_COMPILER_LOADED OR TARGET minspline::fortran)
    return()
  endif()

  file(STRINGS "${fortran_dir}/sources.txt" module_sources)
  list(TRANSFORM module_sources PREPEND "${fortran_dir}/")
  minspline_add_fortran_library(fortran ${module_sources})
  set(modules "${CMAKE_CURRENT_BINARY_DIR}/minspline_modules")
  file(MAKE_DIRECTORY "${modules}")
  set_target_properties(minspline_fortran PROPERTIES Fortran_MODULE_DIRECTORY "${modules}")
  target_include_directories(minspline_fortran PUBLIC "${modules}" PRIVATE "${fortran_dir}/module")

  file(GLOB legacy_sources "${fortran_dir}/legacy/*.F90")
  foreach(name legacy legacy_r8)
    minspline_add_fortran_library(${name} ${legacy_sources})
    target_compile_definitions(minspline_${name} PUBLIC MINSPLINE_COMMON_SIZE=${MINSPLINE_COMMON_SIZE})
  endforeach()
  target_compile_definitions(minspline_legacy_r8 INTERFACE MINSPLINE_LEGACY_REAL=double)
  target_compile_options(minspline_legacy_r8 PRIVATE -fdefault-real-8)
endfunction()
