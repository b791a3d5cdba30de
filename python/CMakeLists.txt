# The extension module ifvs._core. pip builds it through pyproject.toml; a plain build leaves an importable package in
# the build folder's python/.

find_package(Python 3.10 COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  message(FATAL_ERROR "Python 3.10 or later, with its headers, was not found. On Debian or Ubuntu:\n"
                      "  apt-get install python3-dev")
endif()
execute_process(COMMAND "${Python_EXECUTABLE}" -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

nanobind_add_module(ifvs_python NB_SUPPRESS_WARNINGS
  binding/assign.cpp binding/certificates.cpp binding/formulation.cpp binding/graphs.cpp binding/intervals.cpp
  binding/module.cpp binding/read.cpp binding/report.cpp binding/weights.cpp)
target_compile_options(nanobind-static PRIVATE -w)
target_include_directories(ifvs_python PRIVATE ../src)
target_link_libraries(ifvs_python PRIVATE ifvs)
target_compile_definitions(ifvs_python PRIVATE IFVS_HAS_READER=$<TARGET_EXISTS:ifvs_io>)
if(TARGET ifvs_io)
  target_link_libraries(ifvs_python PRIVATE ifvs_io)
endif()
ifvs_unite(ifvs_python)

set_target_properties(ifvs_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ifvs)

if(SKBUILD)
  install(TARGETS ifvs_python LIBRARY DESTINATION ifvs)
  install(PROGRAMS ifvs/__main__.py DESTINATION "${SKBUILD_SCRIPTS_DIR}" RENAME ifvs)
  set(binaries ifvs_python)
  if(TARGET ifvs_cli)
    list(APPEND binaries ifvs_cli)
    set_target_properties(ifvs_cli PROPERTIES OUTPUT_NAME _program)
    install(TARGETS ifvs_cli RUNTIME DESTINATION ifvs)
    include(bundled_licences.cmake)
  endif()
  include(bundle_highway.cmake)
  ifvs_install_highs(ifvs/highs)
else()
  file(MAKE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/ifvs")
  file(GLOB modules CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" ifvs/*.py)
  foreach(module IN LISTS modules)
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${module}" "${CMAKE_CURRENT_BINARY_DIR}/${module}" SYMBOLIC)
  endforeach()
  if(TARGET ifvs_cli)
    file(CREATE_LINK "${PROJECT_BINARY_DIR}/ifvs" "${CMAKE_CURRENT_BINARY_DIR}/ifvs/_program" SYMBOLIC)
  endif()
endif()
