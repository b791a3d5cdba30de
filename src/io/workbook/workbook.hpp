// An .xlsx workbook (ECMA-376): the list of its sheets, and the strings and formats that they share.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "io/source/converted.hpp"
#include "io/source/text.hpp"
#include "io/workbook/archive.hpp"
#include "io/workbook/serial_time.hpp"

namespace ifvs::io {

struct Workbook {
  struct Sheet {
    std::string name;
    std::string path;  // in the archive
    bool is_hidden = false;
  };

  // Throws BadInput if it is none.
  explicit Workbook(const std::shared_ptr<const Text>& file);

  Archive archive;
  GrowthLimit limit;
  std::vector<Sheet> sheets;
  std::vector<CellFormat> styles;
  std::string strings;  // end to end
  std::vector<std::size_t> string_ends{0};
  bool from_1904 = false;
  bool awaits_calculation = false;  // a program wrote it, and left its formulas for the spreadsheet to work out
};

// The text of a cell, from its runs. Phonetic hints are left out.
class RichText {
 public:
  [[nodiscard]] std::string* open(std::string_view element) {
    in_hint_ = in_hint_ || element == "rPh";
    return element == "t" && !in_hint_ ? &text_ : nullptr;
  }
  void close(std::string_view element) { in_hint_ = in_hint_ && element != "rPh"; }
  [[nodiscard]] std::string take();

 private:
  std::string text_;
  bool in_hint_ = false;
};

// Workbooks write a character that XML cannot hold as _x000D_.
[[nodiscard]] std::string without_escapes(std::string text);

}  // namespace ifvs::io
