ifvs_require(cctz)

add_library(ifvs_values STATIC
  clock.cpp currency.cpp date.cpp decimal.cpp duration.cpp format_time.cpp number.cpp numeral.cpp numeric_time.cpp
  offset.cpp range.cpp time.cpp time_zone.cpp value.cpp weekdays.cpp)
target_include_directories(ifvs_values PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(ifvs_values PUBLIC ifvs cctz::cctz)
ifvs_unite(ifvs_values)
