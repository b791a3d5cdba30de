cmake_minimum_required(VERSION 3.22)
project(ifvs VERSION 0.1.0 DESCRIPTION "Removes the cheapest intervals so that at most k overlap" LANGUAGES CXX)

# Inside another project only the library is built, and that needs nothing but a compiler.
option(IFVS_BUILD_CLI "Build the ifvs program" ${PROJECT_IS_TOP_LEVEL})
option(IFVS_BUILD_TESTS "Build the C++ tests" ${PROJECT_IS_TOP_LEVEL})
option(IFVS_BUILD_BENCH "Build the benchmarks" OFF)
option(IFVS_BUILD_PYTHON "Build the Python package" OFF)
option(IFVS_INSTALL "Define the install rules" ${PROJECT_IS_TOP_LEVEL})
option(IFVS_BUILD_FUZZERS "Build the libFuzzer targets, with Clang" OFF)
option(IFVS_UNITY "Compile each folder as one file, which makes a clean build much quicker" ON)
option(IFVS_WERROR "Treat compiler warnings as errors" OFF)
set(IFVS_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined or thread")

include(cmake/compiler.cmake)
include(cmake/dependencies.cmake)
include(cmake/highs.cmake)

add_subdirectory(src)

# pip builds the program too, but only where its libraries are.
if(SKBUILD AND IFVS_BUILD_CLI)
  ifvs_find(missing ${ifvs_reader_needs} CLI11)
  if(missing)
    message(WARNING "The package will lack the ifvs command and ifvs.read. They need: apt-get install ${missing}")
    set(IFVS_BUILD_CLI OFF)
  endif()
endif()

if(IFVS_BUILD_CLI)
  add_subdirectory(src/io)
  add_subdirectory(cli)
endif()

if(IFVS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

if(IFVS_BUILD_BENCH)
  add_subdirectory(bench)
endif()

if(IFVS_BUILD_PYTHON)
  add_subdirectory(python)
endif()

if(IFVS_INSTALL)
  include(cmake/install.cmake)
endif()

if(IFVS_BUILD_FUZZERS)
  add_subdirectory(fuzz)
endif()
