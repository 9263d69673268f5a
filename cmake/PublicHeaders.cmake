# The headers that only other projects see: the short ones of include/, one for each structure, and
# those that Released.cmake asks for. All are written into one folder, which comes first on the
# users' include path, and from which they are installed.

set(BREPBENCH_PUBLIC_INCLUDE_DIR ${PROJECT_BINARY_DIR}/include/public)

# Makes <brepbench/<header>> a part of the interface, which is installed with all that it includes.
function(brepbench_install_header header)
  set_property(GLOBAL APPEND PROPERTY BREPBENCH_INSTALLED_HEADERS ${header})
endfunction()

# Sets the text that users get for <brepbench/<header>>. A later call replaces it.
function(brepbench_set_header_text header text)
  set_property(GLOBAL PROPERTY BREPBENCH_TEXT_${header} "${text}")
  set_property(GLOBAL APPEND PROPERTY BREPBENCH_GENERATED_HEADERS ${header})
  brepbench_install_header(${header})
endfunction()

# Gives the text that was set, or else that of the header in the source.
function(brepbench_get_header_text header result)
  get_property(text GLOBAL PROPERTY BREPBENCH_TEXT_${header})
  if(NOT text)
    string(REGEX REPLACE "^results/" bench/results/ file ${header})
    file(READ ${PROJECT_SOURCE_DIR}/${file} text)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${file})
  endif()
  set(${result} "${text}" PARENT_SCOPE)
endfunction()

# Makes <brepbench/<header>> a header that only includes the others.
function(brepbench_forward_header header)
  list(TRANSFORM ARGN REPLACE ".+" "#include <\\0>\n" OUTPUT_VARIABLE lines)
  list(JOIN lines "" lines)
  brepbench_set_header_text(${header} "#pragma once\n\n${lines}")
endfunction()

# Brings the folder up to date. It touches only the files whose text has changed.
function(brepbench_write_public_headers)
  set(folder ${BREPBENCH_PUBLIC_INCLUDE_DIR}/brepbench)
  get_property(headers GLOBAL PROPERTY BREPBENCH_GENERATED_HEADERS)
  list(REMOVE_DUPLICATES headers)
  foreach(header IN LISTS headers)
    get_property(text GLOBAL PROPERTY BREPBENCH_TEXT_${header})
    file(CONFIGURE OUTPUT ${folder}/${header} CONTENT "@text@" @ONLY)
  endforeach()
  file(GLOB_RECURSE stale RELATIVE ${folder} ${folder}/*)
  list(REMOVE_ITEM stale ${headers})
  foreach(header IN LISTS stale)
    file(REMOVE ${folder}/${header})
  endforeach()
endfunction()

file(GLOB short_headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include/brepbench
     ${PROJECT_SOURCE_DIR}/include/brepbench/*.hpp)
foreach(header IN LISTS short_headers)
  brepbench_get_header_text(include/brepbench/${header} text)
  brepbench_set_header_text(${header} "${text}")
endforeach()
