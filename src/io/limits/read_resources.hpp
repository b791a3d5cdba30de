// Reads a table of resources, by the reader of every table, and what the rows say of their places.
#pragma once

#include <string>
#include <vector>

#include "formulation/named_resources.hpp"
#include "io/limits/limits_file.hpp"
#include "io/table/read_rows.hpp"

namespace ifvs::io {

// Each line's group is its resource.
struct ResourcesFile : LimitsFile {
  std::string columns;               // which are used for what, such as: name "room", match "beds"
  std::vector<CodedColumn> matched;  // by line, for each of the input's matches

  [[nodiscard]] std::vector<std::string> line_names() const;
};

// Throws BadInput.
[[nodiscard]] ResourcesFile read_resources(const std::string& path, const Table& input, Notes& notes);

// All that comes from the rows. It refers to them. Throws BadInput.
[[nodiscard]] GivenPlaces read_places(const Table& table, const TableRows& rows);

}  // namespace ifvs::io
