ifvs_add_test(flow SOURCES locality_test.cpp methods_test.cpp timeline_test.cpp PORTABLE)
