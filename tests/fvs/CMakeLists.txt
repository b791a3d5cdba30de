ifvs_add_test(fvs SOURCES graphs.cpp methods_test.cpp proof_test.cpp solve_test.cpp WITHOUT_HIGHS AnyGraph.*)
