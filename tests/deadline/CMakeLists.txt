# The searches are compiled again, so that they count each basic block that they run. That count stands in for the clock.
file(GLOB counted CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/src/lp/*.cpp" "${PROJECT_SOURCE_DIR}/src/search/*.cpp"
     "${PROJECT_SOURCE_DIR}/src/fvs/*.cpp" "${PROJECT_SOURCE_DIR}/src/assign/*.cpp")
if(ifvs_highs_library)
  list(FILTER counted EXCLUDE REGEX "/(highs|linear_program)\\.cpp$")
endif()
add_library(ifvs_counted OBJECT ${counted})
target_include_directories(ifvs_counted PRIVATE "${PROJECT_SOURCE_DIR}/src" "${PROJECT_SOURCE_DIR}/include")
target_compile_options(ifvs_counted PRIVATE -fsanitize-coverage=trace-pc -ffp-contract=off)
ifvs_unite(ifvs_counted)

ifvs_add_test(deadline SOURCES deadline_test.cpp LIBRARIES ifvs_counted)
target_link_options(deadline_test PRIVATE -Wl,--wrap=_ZNSt6chrono3_V212steady_clock3nowEv)
