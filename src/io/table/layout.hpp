// The shape of a table: its format, what splits the cells, what the columns are called, where rows begin.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/table/read_options.hpp"
#include "io/table/scanner.hpp"

namespace ifvs::io {

struct Layout {
  Format format = Format::csv;
  Dialect dialect;
  std::vector<std::string> names;  // of the columns, by the header or else the format's specification; may be empty
  std::size_t width = 0;           // how many cells a row may fill
  std::size_t body = 0;            // the offset where rows begin

  // As in the file, for output that opens where the input did.
  std::string preamble;  // a sep= line, or the lines that open a standard format, with their line breaks
  std::string header;    // without its line break
  std::string line_break = "\n";

  // The column's name, or "column 3" if it has none.
  [[nodiscard]] std::string name_of(std::size_t column) const;

  // The same for a message, with a name in quotes.
  [[nodiscard]] std::string label_of(std::size_t column) const;
};

// Such as "comma-separated" or "BED".
[[nodiscard]] std::string describe(const Layout& layout);

}  // namespace ifvs::io
