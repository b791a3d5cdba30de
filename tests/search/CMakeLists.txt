ifvs_add_test(search SOURCES methods_test.cpp solve_test.cpp)
