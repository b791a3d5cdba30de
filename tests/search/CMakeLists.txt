ifvs_add_test(search SOURCES exact_test.cpp methods_test.cpp packings.cpp solve_test.cpp WITHOUT_HIGHS Search.*)
