ifvs_require(fmt nlohmann_json ZLIB)

add_library(ifvs_io STATIC
  bytes/binary_formats.cpp bytes/gunzip.cpp bytes/input_file.cpp bytes/source.cpp
  text/encoding.cpp text/name_table.cpp text/printable.cpp text/text.cpp
  table/aligned.cpp table/cell.cpp table/cell_reader.cpp table/columns.cpp table/conventions.cpp table/filled_cells.cpp
  table/footer.cpp table/formula.cpp table/layout.cpp table/marks.cpp table/non_rows.cpp table/plain_rows.cpp
  table/read_rows.cpp table/remarks.cpp table/row_filter.cpp table/row_reader.cpp table/row_times.cpp
  table/row_values.cpp table/scanner.cpp table/skipped_rows.cpp table/table.cpp table/touching.cpp
  guess/choose_columns.cpp guess/column_picker.cpp guess/detect_format.cpp guess/dialect_search.cpp
  guess/doubtful_defaults.cpp guess/endpoints.cpp guess/find_layout.cpp guess/formulas.cpp guess/header.cpp
  guess/open_table.cpp guess/row_tests.cpp guess/sample.cpp guess/standard_formats.cpp guess/time_columns.cpp
  guess/unused_columns.cpp guess/vocabulary.cpp
  coordinates.cpp decimal_column.cpp problem.cpp weights.cpp
  output/json_keys.cpp output/json_spool.cpp output/json_writer.cpp output/output_file.cpp output/row_writer.cpp
  stream/excerpt.cpp stream/solve_sorted.cpp stream/sorted_solver.cpp stream/tally.cpp
  certificate/check.cpp certificate/claims.cpp certificate/json_fields.cpp certificate/result.cpp)
target_link_libraries(ifvs_io PUBLIC ifvs_values fmt::fmt ZLIB::ZLIB PRIVATE nlohmann_json::nlohmann_json)
add_subdirectory(graph)

find_package(hwy 1.0 CONFIG QUIET)
if(TARGET hwy::hwy_contrib)
  set_source_files_properties(table/marks.cpp PROPERTIES COMPILE_DEFINITIONS IFVS_HAVE_HIGHWAY)
  target_link_libraries(ifvs_io PRIVATE hwy::hwy)
endif()
ifvs_unite(ifvs_io)
