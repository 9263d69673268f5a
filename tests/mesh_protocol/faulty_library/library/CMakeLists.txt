add_compile_definitions(SET_BY_THE_FOLDER)
add_library(storage STATIC storage.cpp)
target_include_directories(storage PUBLIC .)

add_library(mesh INTERFACE)
target_link_libraries(mesh INTERFACE storage)
add_library(faulty::mesh ALIAS mesh)
