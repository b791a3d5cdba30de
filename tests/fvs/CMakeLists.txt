ifvs_add_test(fvs SOURCES arcs_test.cpp graphs.cpp methods_test.cpp pins_test.cpp proof_test.cpp solve_test.cpp
  WITHOUT_HIGHS AnyGraph.*)
