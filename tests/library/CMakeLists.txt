ifvs_require(LEMON)

ifvs_add_test(library
  SOURCES checks.cpp input_test.cpp lemon_reference.cpp limits_test.cpp optimality_test.cpp threads_test.cpp verify_test.cpp
  LIBRARIES LEMON::LEMON
  PORTABLE)

add_executable(print_solutions print_solutions.cpp)
target_link_libraries(print_solutions PRIVATE ifvs_test_support)
add_test(NAME library_same_on_every_path COMMAND "${CMAKE_COMMAND}"
  -D "program=$<TARGET_FILE:print_solutions>" -P "${CMAKE_CURRENT_SOURCE_DIR}/same_on_every_path.cmake")
