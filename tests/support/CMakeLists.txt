add_library(ifvs_test_support STATIC brute_force.cpp instances.cpp limits.cpp)
target_include_directories(ifvs_test_support PUBLIC ..)
target_link_libraries(ifvs_test_support PUBLIC ifvs)
