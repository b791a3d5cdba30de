#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string>

#include "io/output/row_sink.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

class TextSink final : public RowSink {
 public:
  explicit TextSink(RowOutput output)
      : table_(output.table), out_(output.file), annotates_(output.annotates), width_(output.own_columns()) {
    out_.encode_as(table_.text.encoding());
    out_.write(layout_.preamble);
    if (layout_.header.empty()) return;
    Scanner header(layout_.header, layout_.dialect);
    if (annotates_) {
      annotate(header.next(), status_column, lane_column);
    } else {
      out_.write(layout_.header);
    }
    out_.write(layout_.line_break);
  }

  void write(const Record& record, std::string_view line_break, Status status, Lane lane) override {
    const bool may_be_empty = layout_.dialect.split == Split::delimiter && layout_.format == Format::csv;
    const std::string_view no_value = may_be_empty ? "" : ".";
    if (annotates_) {
      annotate(record, name_of(status), lane == no_lane ? no_value : fmt::format_int(lane).c_str());
    } else {
      copy(record);
    }
    out_.write(line_break);
  }

 private:
  // A cell that was filled down is written out where the row that gave its value goes elsewhere.
  void copy(const Record& record) {
    cells_.clear();
    for (const std::size_t column : table_.columns.filled_down) {
      const std::string_view meant = table_.cell(record, column);
      std::string& above = above_[column];
      if (above != meant && is_empty_cell(record.cell(column))) {
        if (cells_.empty()) cells_.assign(record.cells.begin(), record.cells.end());
        cells_.resize(std::max(cells_.size(), column + 1));
        cells_[column] = meant;
      }
      above = meant;
    }
    if (cells_.empty()) return out_.write(record.text);
    write_cells(record.wrapped);
  }

  // The new cells must fall under their names, so trailing separators are dropped and a short row is filled up.
  void annotate(const Record& record, std::string_view status, std::string_view lane) {
    std::size_t own = record.cells.size();
    if (width_ < layout_.width && own <= layout_.width) own = std::min(own, width_);
    while (own > std::max<std::size_t>(width_, 1) && is_empty_cell(record.cells[own - 1])) --own;
    if (record.wrapped) {
      cells_.assign(record.cells.begin(), record.cells.begin() + static_cast<std::ptrdiff_t>(own));
    } else {
      cells_.assign(1, std::string_view(record.text.begin(), record.cells[own - 1].end()));
    }
    if (layout_.dialect.split == Split::delimiter && own < width_) cells_.resize(cells_.size() + width_ - own);
    cells_.push_back(status);
    cells_.push_back(lane);
    write_cells(record.wrapped);
  }

  void write_cells(bool wrapped) {
    if (wrapped) {
      std::string line;
      append_in_quotes(fmt::format("{}", fmt::join(cells_, separator_)), line);
      return out_.write(line);
    }
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      if (i > 0) out_.write(separator_);
      out_.write(cells_[i]);
    }
  }

  const Table& table_;
  const Layout& layout_ = table_.layout;
  OutputFile& out_;
  bool annotates_;
  std::size_t width_;
  std::string separator_ = std::string(layout_.dialect.split == Split::wide_spaces ? 2 : 1, layout_.dialect.delimiter);
  std::vector<std::string_view> cells_;
  std::map<std::size_t, std::string> above_;  // what an empty cell would stand for, by column
};

}  // namespace

std::unique_ptr<RowSink> text_sink(RowOutput output) { return std::make_unique<TextSink>(output); }

}  // namespace ifvs::io
