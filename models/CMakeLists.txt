find_package(FastFloat REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

brepbench_add_layer(models FOLDERS formats formats/volumes geometry generators)
target_link_libraries(
  brepbench_models
  PUBLIC brepbench::operators
  PRIVATE FastFloat::fast_float fmt::fmt nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB)

if(BREPBENCH_CAD)
  # OpenCascade's own package file asks for its viewer's dependencies too, so it is not used.
  find_path(OCCT_INCLUDE_DIR TopoDS_Shape.hxx PATH_SUFFIXES opencascade REQUIRED)
  foreach(toolkit IN ITEMS TKIGES TKSTEP TKSTEPBase TKXSBase TKShHealing TKMesh TKTopAlgo TKBRep
                           TKGeomBase TKG3d TKG2d TKMath TKernel)
    find_library(OCCT_${toolkit} ${toolkit} REQUIRED)
    target_link_libraries(brepbench_models PRIVATE ${OCCT_${toolkit}})
  endforeach()
  file(GLOB occt_sources CONFIGURE_DEPENDS cad/occt/*.cpp)
  target_sources(brepbench_models PRIVATE cad/darts.cpp ${occt_sources})
  target_include_directories(brepbench_models SYSTEM PRIVATE ${OCCT_INCLUDE_DIR})
  # OpenCascade defines the macro Handle(), which must not reach the other files.
  set_source_files_properties(
    ${occt_sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
                               COMPILE_DEFINITIONS OCC_CONVERT_SIGNALS)
else()
  target_sources(brepbench_models PRIVATE cad/absent.cpp)
endif()
