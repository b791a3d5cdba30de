// The first lines of a table, split one way and roughly typed: the evidence for every guess about its shape.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/table/scanner.hpp"
#include "values/value.hpp"

namespace ifvs::io {

inline constexpr std::size_t sample_lines = 100;

struct SampleLine {
  std::string_view text;  // without its line break
  std::size_t begin = 0;
  std::size_t end = 0;  // the offset after its line break
  bool comment = false;
  bool prose = false;  // a comment that cannot be a row, as "#12,0,5" can
  bool first_cell_quoted = false;
  bool has_range = false;  // some cell holds a start and an end
  std::vector<std::string> cells;
  std::vector<std::optional<ValueKind>> kinds;  // for each cell that is a number or a time

  [[nodiscard]] std::optional<ValueKind> kind(std::size_t column) const {
    return column < kinds.size() ? kinds[column] : std::nullopt;
  }
  [[nodiscard]] std::size_t values() const;  // how many cells are numbers or times
  [[nodiscard]] bool could_be_row() const { return !prose && (values() >= 2 || has_range); }
  [[nodiscard]] std::size_t filled_cells() const;  // how many are not empty
  [[nodiscard]] std::size_t width() const;         // up to the last that is not empty
};

// Leaves out filler, and all but the last few of a run of comments.
[[nodiscard]] std::vector<SampleLine> take_sample(std::string_view text, const Dialect& dialect, std::size_t offset);

// The kind that most of a column's numbers and times have; nothing if it has none.
[[nodiscard]] std::optional<ValueKind> usual_kind(std::span<const SampleLine> rows, std::size_t column);

// The most common number of cells, the larger in a tie. Comments do not count.
[[nodiscard]] std::size_t usual_cell_count(std::span<const SampleLine> rows);

}  // namespace ifvs::io
