// The short way through the usual rows of a large file: whole numbers, no quotes, and nothing odd. Any other line is
// left to RowReader, which would give the same values for these.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "io/table/marks.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

class PlainRows {
 public:
  static constexpr std::size_t capacity = 256;

  // For the text that is in view now.
  explicit PlainRows(const Table& table);

  // Reads a batch of the lines that begin in [offset, to), up to the first that is not plain. Returns how many.
  [[nodiscard]] std::size_t read(std::size_t offset, std::size_t to);

  std::array<std::int64_t, capacity> start;
  std::array<std::int64_t, capacity> end;
  std::array<std::int64_t, capacity> weight;     // of a weighted table
  std::array<std::string_view, capacity> group;  // the cell as written, of a table with groups
  std::array<std::size_t, capacity + 1> line;    // the offset of each, and of the one after the last

 private:
  const Table& table_;
  Marks marks_;
  std::vector<std::size_t> cell_begins_;  // one more than a row has cells
  int misses_left_ = 0;                   // how many more misses in a row show that the short way does not pay here
};

}  // namespace ifvs::io
