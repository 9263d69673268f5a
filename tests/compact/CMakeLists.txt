if(TARGET brepbench_compact)
  brepbench_add_test(compact brepbench::compact brepbench::models)
endif()
