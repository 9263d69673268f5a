find_package(nlohmann_json REQUIRED)
brepbench_add_test(volumes brepbench::models brepbench_parser_input nlohmann_json::nlohmann_json)
