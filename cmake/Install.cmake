# What `cmake --install` and CPack deliver. The CMake package has two export sets, so that a user of
# the structures alone needs none of the harness's dependencies. brepbench-peers is left out,
# because it contains code under the GPL.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/brepbench)
set(exported "")

# Installs the given libraries, and those of ours that they link.
function(brepbench_export set)
  set(waiting ${ARGN})
  while(waiting)
    list(POP_FRONT waiting target)
    string(REPLACE "brepbench::" "brepbench_" target ${target})
    if(NOT target MATCHES "^brepbench_" OR target IN_LIST exported)
      continue()
    endif()
    list(APPEND exported ${target})
    get_property(links TARGET ${target} PROPERTY LINK_LIBRARIES)
    get_property(interface_links TARGET ${target} PROPERTY INTERFACE_LINK_LIBRARIES)
    list(APPEND waiting ${links} ${interface_links})

    set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL OFF)
    install(TARGETS ${target} EXPORT ${set} ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/brepbench
            INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  endwhile()
  install(EXPORT ${set} DESTINATION ${package_folder})
  set(exported ${exported} PARENT_SCOPE)
endfunction()

brepbench_export(brepbench-core brepbench_registry)
if(BREPBENCH_HARNESS)
  brepbench_export(brepbench-harness brepbench_cli brepbench_bench_registry brepbench_contenders)
  install(TARGETS brepbench)
endif()

get_property(headers GLOBAL PROPERTY BREPBENCH_INSTALLED_HEADERS)
if(NOT BREPBENCH_HARNESS)
  list(FILTER headers EXCLUDE REGEX "^(files\\.hpp|(bench|cli|fit|fuzz|models|reports|results)/)")
endif()
configure_file(cmake/InstallHeaders.cmake.in InstallHeaders.cmake @ONLY)
install(SCRIPT ${PROJECT_BINARY_DIR}/InstallHeaders.cmake)

get_property(built_in GLOBAL PROPERTY BREPBENCH_GROUP_built_in)
configure_file(cmake/brepbench-config.cmake.in brepbench-config.cmake @ONLY)
write_basic_package_version_file(brepbench-config-version.cmake COMPATIBILITY SameMinorVersion)
install(FILES ${PROJECT_BINARY_DIR}/brepbench-config.cmake
              ${PROJECT_BINARY_DIR}/brepbench-config-version.cmake DESTINATION ${package_folder})
install(DIRECTORY cmake/ DESTINATION ${package_folder}
        REGEX "(Install|Headers|Precompiled|Released|config)\\.cmake" EXCLUDE)
install(FILES LICENSE README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The brepbench authors")
set(CPACK_PACKAGE_DESCRIPTION "The command, and the libraries and headers to plug a structure in.")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnuplot-nox | gnuplot, valgrind")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "libbenchmark-dev, libcli11-dev, libfast-float-dev, libfmt-dev, libpugixml-dev, libre2-dev, \
nlohmann-json3-dev, zlib1g-dev")
include(CPack)
