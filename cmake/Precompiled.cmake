# Nearly every source begins with the same headers, and parsing them is a quarter of a build.

# brepbench_precompile(<target> <header>...)
#
# With BREPBENCH_PRECOMPILE, declares a target that holds the standard library, the operators and
# the given headers, precompiled. Its users must have its optimisation level.
function(brepbench_precompile target)
  if(NOT BREPBENCH_PRECOMPILE)
    return()
  endif()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  file(CONFIGURE OUTPUT ${source} CONTENT "")
  add_library(${target} OBJECT EXCLUDE_FROM_ALL ${source})
  brepbench_set_code_options(${target})
  set_target_properties(${target} PROPERTIES UNITY_BUILD OFF)
  # In g++ this warning changes a predefined macro, so it must be as the users have it.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wpedantic>)
  set_target_properties(${target} PROPERTIES BREPBENCH_OWN ON)
  target_include_directories(
    ${target} PRIVATE $<TARGET_PROPERTY:brepbench_operators,INTERFACE_INCLUDE_DIRECTORIES>)
  set(headers algorithm charconv cmath functional map numeric random set unordered_map)
  foreach(header IN ITEMS checking/checked/checked_model checking/plugin/make_plugin
                          checking/script/script generic/procedures/mesh_edits
                          generic/procedures/sweeps)
    list(APPEND headers brepbench/operators/${header}.hpp)
  endforeach()
  list(APPEND headers ${ARGN})
  list(TRANSFORM headers REPLACE ".+" "<\\0>")
  target_precompile_headers(${target} PRIVATE ${headers})
endfunction()

# Has the target use the headers of brepbench_precompile(<holder>), if there are any.
function(brepbench_use_precompiled target holder)
  if(TARGET ${holder})
    set_target_properties(${target} PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM ${holder})
  endif()
endfunction()
