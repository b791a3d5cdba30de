ifvs_require(GTest)

# GoogleTest's macros take about twice as long to compile at -O3, which the tests never win back.
add_compile_options($<$<CONFIG:Release>:-O1>)
if(ifvs_traces_coverage)
  add_compile_options(-fno-sanitize=fuzzer-no-link)
endif()

# ifvs_add_test(NAME SOURCES file... [LIBRARIES target...] [PORTABLE] [WITHOUT_HIGHS filter])
#
# Builds NAME_test with GoogleTest, the library and tests/support, and has ctest run it as NAME. With PORTABLE it runs a
# second time, without vector instructions. The tests that WITHOUT_HIGHS names run again where that cannot be loaded.
# Tests may include from src/, and find the checkout at IFVS_SOURCE_DIR.
function(ifvs_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "PORTABLE" "WITHOUT_HIGHS" "SOURCES;LIBRARIES")
  add_executable(${name}_test ${arg_SOURCES})
  target_include_directories(${name}_test PRIVATE "${PROJECT_SOURCE_DIR}/src")
  target_compile_definitions(${name}_test PRIVATE IFVS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name}_test PRIVATE ${arg_LIBRARIES} ifvs_test_support GTest::gmock GTest::gtest_main)
  ifvs_unite(${name}_test)
  add_test(NAME ${name} COMMAND ${name}_test)
  if(arg_PORTABLE)
    add_test(NAME ${name}_portable COMMAND ${name}_test)
    set_tests_properties(${name}_portable PROPERTIES ENVIRONMENT IFVS_PORTABLE=1)
  endif()
  if(arg_WITHOUT_HIGHS)
    add_test(NAME ${name}_without_highs COMMAND ${name}_test --gtest_filter=${arg_WITHOUT_HIGHS})
    set_tests_properties(${name}_without_highs PROPERTIES ENVIRONMENT IFVS_HIGHS=none)
  endif()
endfunction()

add_subdirectory(support)

if(NOT IFVS_SANITIZE)  # other projects would not link the sanitizers
  add_subdirectory(consumer)
endif()

add_subdirectory(analysis)
add_subdirectory(assign)
if(NOT IFVS_SANITIZE AND CMAKE_SYSTEM_NAME STREQUAL Linux)  # it brings its own instrumentation
  add_subdirectory(deadline)
endif()
add_subdirectory(flow)
add_subdirectory(fvs)
add_subdirectory(graph)
add_subdirectory(library)
add_subdirectory(report)
add_subdirectory(saha_pal)
add_subdirectory(search)

if(IFVS_BUILD_CLI)
  add_subdirectory(values)
endif()
