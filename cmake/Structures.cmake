# How a structure is registered, inside this project or outside it.

# brepbench_add_structure(<name> TYPE <class> HEADER <header> [SOURCES ...] [LIBRARIES ...]
#                         [GROUP <group>])
#
# With <id> the name in snake case, it declares
#   brepbench_<id>         the structure alone
#   brepbench_<id>_plugin  the operators, queries and checks, compiled once for it
# and appends the name to the global property BREPBENCH_GROUP_<group> (default: built_in).
function(brepbench_add_structure name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "TYPE;HEADER;GROUP" "SOURCES;LIBRARIES")
  if(BREPBENCH_STRUCTURES AND NOT name IN_LIST BREPBENCH_STRUCTURES)
    return()
  endif()
  if(NOT arg_GROUP)
    set(arg_GROUP built_in)
  endif()
  string(MAKE_C_IDENTIFIER ${name} id)

  add_library(brepbench_${id} STATIC ${arg_SOURCES})
  add_library(brepbench::${id} ALIAS brepbench_${id})
  target_link_libraries(brepbench_${id} PUBLIC brepbench::structures ${arg_LIBRARIES})
  set_target_properties(
    brepbench_${id} PROPERTIES BREPBENCH_TYPE ${arg_TYPE} BREPBENCH_HEADER ${arg_HEADER})
  brepbench_own_target(brepbench_${id})

  set(source ${CMAKE_CURRENT_BINARY_DIR}/${id}_plugin.cpp)
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/plugin.cpp.in ${source} @ONLY)
  add_library(brepbench_${id}_plugin STATIC EXCLUDE_FROM_ALL ${source})
  target_link_libraries(brepbench_${id}_plugin PUBLIC brepbench_${id})
  brepbench_own_target(brepbench_${id}_plugin)

  if(arg_GROUP STREQUAL built_in AND PROJECT_NAME STREQUAL brepbench)
    brepbench_forward_header(${id}.hpp brepbench/operators.hpp ${arg_HEADER})
  endif()
  set_property(GLOBAL APPEND PROPERTY BREPBENCH_GROUP_${arg_GROUP} ${name})
endfunction()

# brepbench_write_registry(<source> HEADER <header> NAMESPACE <namespace> FUNCTION <function>
#                          ITEM <type> [FRESH] DECLARATIONS <declaration>... ITEMS <expression>...)
#
# Writes a source that defines the function, which the header declares, as the list of the items.
# The function returns a span of one static list, or with FRESH a new vector.
function(brepbench_write_registry source)
  cmake_parse_arguments(PARSE_ARGV 1 arg "FRESH" "HEADER;NAMESPACE;FUNCTION;ITEM"
                        "DECLARATIONS;ITEMS")
  set(result "std::vector<${arg_ITEM}>")
  set(specifiers "")
  if(NOT arg_FRESH)
    set(result "std::span<const ${arg_ITEM}>")
    set(specifiers "static const ")
  endif()
  set(declarations "")
  foreach(declaration IN LISTS arg_DECLARATIONS)
    string(APPEND declarations "${declaration};\n")
  endforeach()
  set(statements "")
  foreach(item IN LISTS arg_ITEMS)
    string(APPEND statements "    items.push_back(${item});\n")
  endforeach()
  configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/registry.cpp.in ${source} @ONLY)
endfunction()

# Declares a library that defines brepbench::registered_plugins() as the named structures.
function(brepbench_add_registry target)
  set(declarations "")
  set(calls "")
  set(libraries "")
  foreach(name IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER ${name} id)
    list(APPEND declarations "Plugin plugin_${id}()")
    list(APPEND calls "plugin_${id}()")
    list(APPEND libraries brepbench_${id}_plugin)
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  brepbench_write_registry(
    ${source} HEADER operators/checking/plugin/plugin.hpp NAMESPACE brepbench
    FUNCTION registered_plugins ITEM Plugin DECLARATIONS ${declarations} ITEMS ${calls})
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${target} PUBLIC brepbench::operators ${libraries})
  brepbench_own_target(${target})
endfunction()

# Declares the command as the executable <target>, over the registries that follow.
# It is built at the top of the project's build folder.
function(brepbench_add_command target)
  add_executable(${target} ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/main.cpp)
  target_link_libraries(${target} PRIVATE brepbench::cli ${ARGN})
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()
