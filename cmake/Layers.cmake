# How the project's own targets are declared.

# Sets what a target must have in common with the precompiled headers that it uses.
function(brepbench_set_code_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  # Where a loop of a few instructions happens to lie can change its time by a third.
  target_compile_options(${target} PRIVATE -falign-functions=64)
  # The libraries may be linked into a shared one. POSITION_INDEPENDENT_CODE would give programs
  # another flag than their precompiled headers have.
  target_compile_options(${target} PRIVATE -fPIC -fno-semantic-interposition)
endfunction()

# Sets the language level, the warnings and the precompiled headers of one of the project's targets.
function(brepbench_own_target target)
  brepbench_set_code_options(${target})
  if(NOT PROJECT_NAME STREQUAL brepbench)
    return() # A plug-in's warnings are its author's choice.
  endif()
  set_target_properties(${target} PROPERTIES BREPBENCH_OWN ON)
  # Operators are aggregates whose later arguments are optional, hence the one -Wno.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                                           -Wno-sign-conversion -Wno-missing-field-initializers)
  if(BREPBENCH_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
  brepbench_use_precompiled(${target} brepbench_precompiled)
endfunction()

# brepbench_add_layer(<name> [PATH <path>] [FOLDERS <folder>...])
#
# Declares the current folder as the library brepbench::<name>, built from the .cpp files in it
# and in each of FOLDERS. Its headers are <brepbench/<path>/...>, where the path defaults to the
# name. They are found through a link that only this target's users see, so that an include against
# the order of the layers fails to compile.
function(brepbench_add_layer name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "PATH" "FOLDERS")
  if(NOT arg_PATH)
    set(arg_PATH ${name})
  endif()
  list(TRANSFORM arg_FOLDERS APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp ${patterns})
  add_library(brepbench_${name} STATIC ${sources})
  add_library(brepbench::${name} ALIAS brepbench_${name})
  brepbench_own_target(brepbench_${name})

  set(root ${PROJECT_BINARY_DIR}/include/${name})
  cmake_path(GET arg_PATH PARENT_PATH parent)
  file(MAKE_DIRECTORY ${root}/brepbench/${parent})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${root}/brepbench/${arg_PATH} SYMBOLIC)
  # Only other projects see the short public headers and the released names. The project's own
  # targets reach neither an old name nor a higher layer through them.
  set(is_outside "$<NOT:$<BOOL:$<TARGET_PROPERTY:BREPBENCH_OWN>>>")
  target_include_directories(
    brepbench_${name} PUBLIC "$<BUILD_INTERFACE:$<${is_outside}:${BREPBENCH_PUBLIC_INCLUDE_DIR}>>"
                             $<BUILD_INTERFACE:${root}>)
endfunction()

# Adds each folder below the current one that has a CMakeLists.txt.
function(brepbench_add_subfolders)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()
