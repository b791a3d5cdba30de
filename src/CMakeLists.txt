# The library. A folder includes only from those before it.
add_library(ifvs STATIC solve.cpp)
add_library(ifvs::ifvs ALIAS ifvs)

foreach(folder base values model formulation verify network flow lp search assign fvs graph saha_pal analysis result report)
  ifvs_add_folder(ifvs ${folder})
endforeach()
add_subdirectory(report)  # for its assets

set_target_properties(ifvs PROPERTIES POSITION_INDEPENDENT_CODE ON)  # so that a shared library can hold it
target_compile_options(ifvs PRIVATE -fno-semantic-interposition)     # or that would keep GCC from inlining
target_compile_options(ifvs PRIVATE -fno-fast-math -ffp-contract=off)  # the same answer on every CPU: see gradient.hpp
target_compile_features(ifvs PUBLIC cxx_std_20)
target_compile_definitions(ifvs PRIVATE IFVS_VERSION="${PROJECT_VERSION}")
target_include_directories(ifvs PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
target_include_directories(ifvs PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")

if(ifvs_traces_coverage)  # comparisons guide a fuzzer through a parser, but only slow a solver
  target_compile_options(ifvs PRIVATE -fno-sanitize-coverage=trace-cmp,stack-depth,indirect-calls)
endif()

find_package(Threads REQUIRED)
target_link_libraries(ifvs PRIVATE Threads::Threads)

if(ifvs_highs_library)
  cmake_path(GET ifvs_highs_library FILENAME name)
  if(SKBUILD)  # pip's own copy is in a temporary folder, whose name anyone may take afterwards
    set(installed highs)
    set(as_built "")
  else()
    file(RELATIVE_PATH installed "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}/ifvs")
    set(as_built "${ifvs_highs_library}")
  endif()
  set_source_files_properties(lp/highs.cpp lp/linear_program.cpp PROPERTIES
    COMPILE_OPTIONS "-isystem;${ifvs_highs_headers}"
    COMPILE_DEFINITIONS "IFVS_HIGHS_LIBRARY=\"${as_built}\";IFVS_HIGHS_INSTALLED=\"${installed}/${name}\"")
  target_link_libraries(ifvs PRIVATE ${CMAKE_DL_LIBS})
endif()

find_package(hwy 1.0 CONFIG QUIET)
if(hwy_FOUND AND TARGET hwy::hwy_contrib)
  message(STATUS "ifvs sorts with Highway ${hwy_VERSION}")
  target_compile_definitions(ifvs PRIVATE IFVS_HAVE_HIGHWAY)
  target_link_libraries(ifvs PRIVATE hwy::hwy_contrib hwy::hwy)
else()
  message(STATUS "ifvs sorts with its portable radix sort; Highway 1.0 (libhwy-dev) would be faster")
endif()
ifvs_unite(ifvs)
