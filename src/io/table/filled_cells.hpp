// For --fill-down: the value above each empty cell.
//
// One pass over the text notes where each column's value changes. After that any row can be read alone, on any thread.
#pragma once

#include <cstddef>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/text.hpp"
#include "io/table/layout.hpp"

namespace ifvs::io {

class FilledCells {
 public:
  FilledCells(const Text& text, const Layout& layout, std::span<const std::size_t> columns);

  // Takes in the text that has come into view, and forgets what has left it.
  void follow_window();

  [[nodiscard]] bool any() const { return !columns_.empty(); }

  // The record's cell as written; if that is empty and its column is filled down, the last one above that is not.
  [[nodiscard]] std::string_view cell(const Record& record, std::size_t column) const;

 private:
  struct Change {
    std::size_t offset;  // of the row, from the top of the file
    std::string cell;
  };
  struct FilledColumn {
    std::size_t column;
    std::deque<Change> changes{};
  };

  const Text& text_;
  const Layout& layout_;
  std::vector<FilledColumn> columns_;
  std::size_t seen_up_to_;
};

}  // namespace ifvs::io
