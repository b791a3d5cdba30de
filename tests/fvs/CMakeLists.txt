ifvs_add_test(fvs SOURCES graphs.cpp methods_test.cpp solve_test.cpp)
