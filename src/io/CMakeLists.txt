# Reading and writing files. A folder includes only from those before it.
ifvs_require(cctz fmt pugixml ZLIB)

add_library(ifvs_io STATIC detect_format.cpp)
foreach(folder source values table guess limits graph output)
  ifvs_add_folder(ifvs_io ${folder})
endforeach()
target_include_directories(ifvs_io PUBLIC ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(ifvs_io PUBLIC ifvs cctz::cctz fmt::fmt ZLIB::ZLIB PRIVATE pugixml::pugixml)

find_package(hwy 1.0 CONFIG QUIET)
if(TARGET hwy::hwy_contrib)
  set_source_files_properties(table/marks.cpp PROPERTIES COMPILE_DEFINITIONS IFVS_HAVE_HIGHWAY)
  target_link_libraries(ifvs_io PRIVATE hwy::hwy)
endif()
ifvs_unite(ifvs_io)
