# How a registered structure is made ready to be timed, inside this project or outside it.

# Gives the options with which clang inlines every call that is not marked noinline, cold ones too.
function(brepbench_inlining_options result)
  set(options -mllvm=-inline-threshold=20000 -mllvm=-inline-cold-callsite-threshold=20000)
  set(${result} "$<$<AND:$<CXX_COMPILER_ID:Clang>,$<NOT:$<CONFIG:Sanitize>>>:${options}>" PARENT_SCOPE)
endfunction()

# Writes down how a structure's loops are compiled, for the results. It must run at the end of the
# folder, because CMake compiles with the values that the flag variables have then.
function(brepbench_write_build_facts id)
  set(target brepbench_${id}_loops)
  brepbench_inlining_options(inlining)
  set(options "$<FILTER:$<TARGET_PROPERTY:${target},COMPILE_OPTIONS>;${inlining},EXCLUDE,^-W>")
  set(flags "${CMAKE_CXX_FLAGS}")
  foreach(config IN LISTS CMAKE_CONFIGURATION_TYPES CMAKE_BUILD_TYPE)
    string(TOUPPER ${config} upper)
    string(APPEND flags "$<$<CONFIG:${config}>: ${CMAKE_CXX_FLAGS_${upper}}>")
  endforeach()
  string(STRIP "${flags} $<JOIN:${options}, >" flags)
  set(library "$<TARGET_PROPERTY:brepbench_${id},BREPBENCH_LIBRARY_VERSION>")
  file(READ ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/structure_build.inc.in text)
  string(CONFIGURE "${text}" text @ONLY)
  file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${id}_build/$<CONFIG>/structure_build.inc
       CONTENT "${text}" CONDITION $<COMPILE_LANGUAGE:CXX> TARGET ${target})
endfunction()

# Declares brepbench_<id>_loops: the timed loops, compiled once for that structure.
function(brepbench_add_loops name)
  string(MAKE_C_IDENTIFIER ${name} id)
  get_target_property(type brepbench_${id} BREPBENCH_TYPE)
  get_target_property(header brepbench_${id} BREPBENCH_HEADER)
  set(stem ${CMAKE_CURRENT_BINARY_DIR}/${id})
  foreach(unit IN ITEMS loops read_loops)
    configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/${unit}.cpp.in ${stem}_${unit}.cpp @ONLY)
  endforeach()
  add_library(brepbench_${id}_loops STATIC EXCLUDE_FROM_ALL ${stem}_loops.cpp ${stem}_read_loops.cpp)
  brepbench_inlining_options(inlining)
  set_source_files_properties(${stem}_read_loops.cpp PROPERTIES COMPILE_OPTIONS "${inlining}")
  target_link_libraries(brepbench_${id}_loops PUBLIC brepbench_${id}_plugin brepbench::bench)
  brepbench_own_target(brepbench_${id}_loops)

  file(CONFIGURE OUTPUT ${stem}_build.cpp CONTENT "#include \"structure_build.inc\"\n")
  target_sources(brepbench_${id}_loops PRIVATE ${stem}_build.cpp)
  set_source_files_properties(${stem}_build.cpp PROPERTIES INCLUDE_DIRECTORIES ${stem}_build/$<CONFIG>
                                                           SKIP_PRECOMPILE_HEADERS ON)
  cmake_language(EVAL CODE "cmake_language(DEFER CALL brepbench_write_build_facts ${id})")
endfunction()

# Declares a library that defines brepbench::bench::timed_plugins() as the named
# structures. Each was declared by brepbench_add_structure(); those of GROUP peers are labelled so.
function(brepbench_add_bench_registry target)
  get_property(peers GLOBAL PROPERTY BREPBENCH_GROUP_peers)
  set(declarations "")
  set(calls "")
  set(libraries "")
  foreach(name IN LISTS ARGN)
    string(MAKE_C_IDENTIFIER ${name} id)
    if(NOT TARGET brepbench_${id}_loops)
      brepbench_add_loops(${name})
    endif()
    set(is_peer false)
    if(name IN_LIST peers)
      set(is_peer true)
    endif()
    list(APPEND declarations "Plugin plugin_${id}()" "bench::TimedLoops loops_${id}()")
    foreach(fact IN ITEMS compiler flags library)
      list(APPEND declarations "const char* ${fact}_of_${id}()")
    endforeach()
    set(build "{compiler_of_${id}(), flags_of_${id}(), library_of_${id}()}")
    list(APPEND calls "{plugin_${id}(), loops_${id}(), ${is_peer}, ${build}}")
    list(APPEND libraries brepbench_${id}_loops)
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}.cpp)
  brepbench_write_registry(
    ${source} HEADER bench/timed_plugin.hpp NAMESPACE brepbench FUNCTION bench::timed_plugins
    ITEM bench::TimedPlugin DECLARATIONS ${declarations} ITEMS ${calls})
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${target} PUBLIC brepbench::bench ${libraries})
  brepbench_own_target(${target})
endfunction()

# The name under which the function above was released.
function(brepbench_add_contenders)
  brepbench_add_bench_registry(${ARGN})
endfunction()
