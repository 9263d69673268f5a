foreach(part IN ITEMS model euler generic reference checking)
  add_subdirectory(${part})
  # The precompiled headers hold all five parts, and would show each part to the others.
  set_target_properties(brepbench_operators_${part} PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
endforeach()

add_library(brepbench_operators INTERFACE)
add_library(brepbench::operators ALIAS brepbench_operators)
target_link_libraries(brepbench_operators INTERFACE brepbench::operators_checking)
