// A workbook, JSON or a calendar, as the CSV that the table reader takes.
//
// Each record remembers where it came from, for messages. Text is always in quotes, and numbers and times never are, so
// that the writers can tell them apart again.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/errors.hpp"
#include "io/source/format.hpp"

namespace ifvs::io {

struct Converted {
  Format format = Format::xlsx;
  std::string description{};  // such as: workbook, sheet "May"
  std::string text{};
  char delimiter = ',';
  std::size_t width = 0;       // of the widest record
  bool has_fractions = false;  // some number shows the decimal mark
  bool is_keyed = false;       // the first record is the header, and every other is a row

  // Records count from 0, without the header of keyed rows.
  std::vector<std::size_t> offsets{};
  std::function<std::string(std::size_t)> place_of{};  // such as: sheet "May", row 4

  std::string zone{};  // a calendar's own, which stands in for --timezone

  // For JSON: each record as the file has it, and whether they stand one to a line.
  std::function<std::string_view(std::size_t)> object_of{};
  bool is_json_lines = false;

  [[nodiscard]] std::size_t record_at(std::size_t offset) const;
};

// One of a document's tables: a sheet, or an array in JSON.
struct DocumentPart {
  std::string name;
  std::function<Converted(Notes&)> convert;
  bool is_hidden = false;
  std::vector<std::string> steps{};  // in JSON: the keys that lead to it, with * for the elements of each array between
};

struct TypedCell {
  std::string text;
  bool is_text = true;  // and not a number, a time or a truth value
};

// Of a cell of Converted::text.
[[nodiscard]] TypedCell typed_cell(std::string_view written);

void append_in_quotes(std::string_view text, std::string& out);

// As a spreadsheet names it: A for 0, AA for 26.
[[nodiscard]] std::string column_letters(std::size_t column);

// How many bytes a file may grow to as it is converted. A few bytes can stand for a great many: a cell far to the
// right, a long shared string, a recurring event.
class GrowthLimit {
 public:
  GrowthLimit(std::string file, std::size_t file_bytes);

  // Throws BadInput once the total passes the limit.
  void spend(std::size_t bytes);

 private:
  std::string file_;
  std::size_t limit_;
  std::size_t spent_ = 0;
};

class TableBuilder {
 public:
  // With a decimal comma, numbers get one too, so that they agree with those in the cells of text.
  TableBuilder(Format format, GrowthLimit& limit, bool decimal_comma);

  // A record's cells may come in any order.
  void add(std::size_t column, TypedCell cell);
  void add_number(std::size_t column, std::string digits);

  // False if some column has two cells.
  bool end_record();

  // `names` makes the rows keyed.
  [[nodiscard]] Converted finish() &&;
  [[nodiscard]] Converted finish(const std::vector<std::string>& names) &&;

 private:
  Converted table_;
  GrowthLimit& limit_;
  std::vector<std::pair<std::size_t, TypedCell>> cells_;
};

}  // namespace ifvs::io
