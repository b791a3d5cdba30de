// The ways of writing rows to one file. row_writer.hpp chooses among them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "io/output/output_file.hpp"
#include "io/source/converted.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

enum class Status : std::uint8_t { kept, removed, skipped, excluded };

[[nodiscard]] std::string_view name_of(Status status);

inline constexpr std::string_view status_column = "ifvs_status";
inline constexpr std::string_view lane_column = "ifvs_lane";
inline constexpr std::string_view resource_column = "ifvs_resource";

// Is it a column that an earlier answer added?
[[nodiscard]] inline bool is_annotation(std::string_view name) {
  return name == status_column || name == lane_column || name == resource_column;
}

struct RowOutput {
  const Table& table;
  OutputFile& file;
  bool annotates;
  bool names_resources;  // in place of lanes

  [[nodiscard]] std::string_view place_column() const { return names_resources ? resource_column : lane_column; }

  // How many of the input's columns are written: an earlier answer gives way to this one.
  [[nodiscard]] std::size_t own_columns() const;
};

class RowSink {
 public:
  RowSink() = default;
  RowSink(const RowSink&) = delete;
  RowSink& operator=(const RowSink&) = delete;
  virtual ~RowSink() = default;

  // The place is a lane's number or a resource's name, or is empty.
  virtual void write(const Record& record, std::string_view line_break, Status status, std::string_view place) = 0;
  virtual void finish() {}
};

// Byte for byte, under their header and in their encoding.
[[nodiscard]] std::unique_ptr<RowSink> text_sink(RowOutput output);

// The input's own objects, in an array or one to a line.
[[nodiscard]] std::unique_ptr<RowSink> json_sink(RowOutput output, bool as_lines);

// The rows of a document.
[[nodiscard]] std::unique_ptr<RowSink> csv_sink(RowOutput output);

[[nodiscard]] std::unique_ptr<RowSink> workbook_sink(RowOutput output);

// A spreadsheet would take such text for a formula. An apostrophe is its own mark for text.
[[nodiscard]] bool looks_like_formula(std::string_view text);

// For the last two, which write each cell anew.
[[nodiscard]] std::vector<TypedCell> header_cells(const RowOutput& output);
[[nodiscard]] std::vector<TypedCell> row_cells(const RowOutput& output, const Record& record, Status status,
                                               std::string_view place);

}  // namespace ifvs::io
