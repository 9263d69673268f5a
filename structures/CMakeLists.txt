brepbench_add_layer(structures FOLDERS shared)
target_link_libraries(brepbench_structures PUBLIC brepbench::operators)

brepbench_add_subfolders()

get_property(built_in GLOBAL PROPERTY BREPBENCH_GROUP_built_in)
brepbench_add_registry(brepbench_registry ${built_in})
add_library(brepbench::registry ALIAS brepbench_registry)
