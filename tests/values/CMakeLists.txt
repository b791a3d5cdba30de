ifvs_add_test(values
  SOURCES duration_test.cpp number_test.cpp time_test.cpp time_zone_test.cpp
  LIBRARIES ifvs_io)
