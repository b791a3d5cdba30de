ifvs_add_test(flow SOURCES choose_method_test.cpp locality_test.cpp methods_test.cpp timeline_test.cpp PORTABLE)
