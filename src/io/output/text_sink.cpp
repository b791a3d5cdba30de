#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string>

#include "base/printable.hpp"
#include "io/output/row_sink.hpp"
#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

class TextSink final : public RowSink {
 public:
  explicit TextSink(RowOutput output)
      : table_(output.table),
        out_(output.file),
        annotates_(output.annotates),
        names_resources_(output.names_resources),
        width_(output.own_columns()) {
    out_.encode_as(table_.text.encoding());
    out_.write(layout_.preamble);
    if (layout_.header.empty()) return;
    Scanner header(layout_.header, layout_.dialect);
    if (annotates_) {
      annotate(header.next(), status_column, output.place_column());
    } else {
      out_.write(layout_.header);
    }
    out_.write(layout_.line_break);
  }

  void write(const Record& record, std::string_view line_break, Status status, std::string_view place) override {
    const bool may_be_empty = layout_.dialect.split == Split::delimiter && layout_.format == Format::csv;
    const std::string_view no_value = may_be_empty ? "" : ".";
    if (annotates_) {
      if (names_resources_ && !place.empty()) place = as_cell(place);
      annotate(record, name_of(status), place.empty() ? no_value : place);
    } else {
      copy(record);
    }
    out_.write(line_break);
  }

 private:
  // A name in the file's own quotes and bytes. The rows of an unmarked Windows-1252 file are copied as they are.
  const std::string& as_cell(std::string_view name) {
    if (const auto known = name_cells_.find(name); known != name_cells_.end()) return known->second;
    std::string text = (looks_like_formula(name) ? "'" : "") + std::string(name);
    if (!is_ascii(text) && !is_utf8(table_.text.view())) {
      std::string bytes;
      if (std::string_view rest = text; Converter("UTF-8", "CP1252").convert(rest, bytes)) text = bytes;
    }
    const bool needs_quotes = text.find_first_of({layout_.dialect.delimiter, '"', '\r', '\n'}) != std::string::npos;
    std::string& cell = name_cells_[std::string(name)];
    if (needs_quotes) {
      append_in_quotes(text, cell);
    } else {
      cell = text;
    }
    return cell;
  }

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
  void annotate(const Record& record, std::string_view status, std::string_view place) {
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
    cells_.push_back(place);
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
  bool names_resources_;
  std::map<std::string, std::string, std::less<>> name_cells_;
  std::size_t width_;
  std::string separator_ = std::string(layout_.dialect.split == Split::wide_spaces ? 2 : 1, layout_.dialect.delimiter);
  std::vector<std::string_view> cells_;
  std::map<std::size_t, std::string> above_;  // what an empty cell would stand for, by column
};

}  // namespace

std::unique_ptr<RowSink> text_sink(RowOutput output) { return std::make_unique<TextSink>(output); }

}  // namespace ifvs::io
