// Splits text into records, and records into cells. A record is a line, or more where a quoted cell holds line breaks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/size_limits.hpp"
#include "io/table/aligned.hpp"
#include "io/table/marks.hpp"

namespace ifvs::io {

enum class Split : std::uint8_t {
  delimiter,
  spaces,            // any run of spaces and tabs
  wide_spaces,       // a run of two or more, so that a cell can hold single spaces
  spaces_but_times,  // any run, except between a date and its time of day
};

struct Dialect {
  char delimiter = ',';  // a space for all splits at spaces
  Split split = Split::delimiter;
  bool quotes = true;
  std::vector<Extent> aligned{};  // if there are any, `split` is only for the lines that do not keep to them
  bool of_edges = false;          // names are not times, and may be tuples such as (0, 1)
  bool exact = false;             // we wrote it, so each cell is in its column, however many a row has
  bool wrapped = false;           // a spreadsheet may have put a whole line in quotes, having taken it for one cell

  // BED and its like may mix tabs and spaces. A line is split at both if it has fewer than the least cells or a space
  // in one of the first few that have none, or if only that gives it the usual number.
  std::size_t least_cells = 0;
  std::size_t cells_without_spaces = 0;
  std::size_t usual_cells = 0;

  [[nodiscard]] bool may_mix() const { return least_cells + cells_without_spaces > 0; }
};

enum class RecordFault : std::uint8_t { none, unclosed_quote, too_long, too_many_cells };

[[nodiscard]] std::string describe(RecordFault fault);

// Does the line begin in a way that no row does: with "# ", "##text", or a semicolon that is not the delimiter?
[[nodiscard]] bool begins_as_comment(std::string_view line, bool semicolons_delimit);

struct Record {
  std::string_view text;                    // without its line break
  std::span<const std::string_view> cells;  // as written, with any padding and quotes
  RecordFault fault = RecordFault::none;
  bool wrapped = false;  // the cells are those inside the quotes around the line, and do not view `text`

  // Cells past the last are empty.
  [[nodiscard]] std::string_view cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : text.substr(text.size());
  }
};

// The first record of the text. Its cells are left at the front of `cells`, which never shrinks.
[[nodiscard]] Record split_record(std::string_view text, const Dialect& dialect, std::vector<std::string_view>& cells);

class Scanner {
 public:
  Scanner(std::string_view text, Dialect dialect, std::size_t offset = 0);

  // Where the next record begins.
  [[nodiscard]] std::size_t offset() const { return offset_; }
  [[nodiscard]] bool at_end() const { return offset_ >= text_.size(); }
  void seek(std::size_t offset);

  // Not at the end. The record's cells are valid until the next call.
  [[nodiscard]] Record next() {
    if (dialect_.split != Split::delimiter) return next_in_general();

    // The usual line, which has no quotes, goes from mark to mark.
    Marks::Cursor cursor = cursor_;
    const std::string_view text = text_;
    const std::span<std::string_view> cells = cells_;
    for (std::size_t begin = offset_, count = 0; count < cells.size();) {
      const std::size_t mark = marks_.take(cursor);
      if (mark == text.size()) break;
      cells[count++] = {&text[begin], mark - begin};
      begin = mark + 1;
      if (text[mark] == dialect_.delimiter) continue;
      if (text[mark] == '"' || mark - offset_ > size_limits::line_bytes) break;

      if (text[mark] == '\r' && begin < text.size() && text[begin] == '\n') begin = marks_.take(cursor) + 1;
      const Record record{.text = {&text[offset_], mark - offset_}, .cells = cells.first(count)};
      if (dialect_.may_mix() && may_mix_separators(record)) break;
      cursor_ = cursor;
      offset_ = begin;
      return record;
    }
    return next_in_general();
  }

 private:
  Record next_in_general();
  [[nodiscard]] bool may_mix_separators(const Record& record) const;
  void split_at_blanks(std::string_view rest, Record& record);
  void unwrap(Record& record);

  std::string_view text_;
  Dialect dialect_;
  Marks marks_;
  Marks::Cursor cursor_;
  std::size_t offset_ = 0;
  std::string unwrapped_;
  std::vector<std::string_view> cells_;  // room for the widest record so far
};

}  // namespace ifvs::io
