brepbench_add_layer(fuzz FOLDERS generation run process shrink enumerate libfuzzer)
target_link_libraries(brepbench_fuzz PUBLIC brepbench::operators)

if(TARGET brepbench::models)
  add_subdirectory(parsers)
endif()

if(BREPBENCH_HARNESS)
  add_subdirectory(mesh)
endif()

if(BREPBENCH_LIBFUZZER)
  foreach(domain IN ITEMS manifold r-set complex triangles polygons)
    brepbench_add_fuzzer(fuzz-${domain} ${domain} brepbench::registry)
  endforeach()
endif()

if(BREPBENCH_TESTS)
  find_package(rapidcheck REQUIRED)
  add_library(brepbench_properties STATIC rapidcheck/properties.cpp)
  target_link_libraries(brepbench_properties PUBLIC brepbench::fuzz PRIVATE rapidcheck)
  brepbench_own_target(brepbench_properties)
  # RapidCheck's templates take long to optimise, and the work is done in the other libraries.
  target_compile_options(brepbench_properties PRIVATE -O0)
  set_target_properties(brepbench_properties PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endif()
