ifvs_add_test(assign SOURCES assign_test.cpp questions.cpp verify_test.cpp WITHOUT_HIGHS Assign.Matches*)
