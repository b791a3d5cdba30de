#include "io/table/filled_cells.hpp"

#include <algorithm>
#include <iterator>

#include "io/table/cell.hpp"
#include "io/table/non_rows.hpp"

namespace ifvs::io {

FilledCells::FilledCells(const Text& text, const Layout& layout, std::span<const std::size_t> columns)
    : text_(text), layout_(layout), seen_up_to_(layout.body) {
  for (const std::size_t column : columns) columns_.push_back({column});
  follow_window();
}

void FilledCells::follow_window() {
  if (!any()) return;
  const std::size_t top = text_.offset_of(text_.view());
  for (auto& [column, changes] : columns_) {
    while (changes.size() > 1 && changes[1].offset <= top) changes.pop_front();
  }
  for (Scanner scanner(text_.view(), layout_.dialect, seen_up_to_ - top); !scanner.at_end();
       seen_up_to_ = top + scanner.offset()) {
    const Record record = scanner.next();
    if (record.fault != RecordFault::none) return;  // more text may mend it; if not, reading the row reports it
    const bool is_comment =
        is_surely_comment(record) || (looks_like_comment(record) && record.cells.size() != layout_.width);
    if (is_comment || is_filler(record) || repeats_header(record, layout_)) continue;
    for (auto& [column, changes] : columns_) {
      const std::string_view cell = record.cell(column);
      if (!is_empty_cell(cell) && (changes.empty() || changes.back().cell != cell))
        changes.push_back({seen_up_to_, std::string(cell)});
    }
  }
}

std::string_view FilledCells::cell(const Record& record, std::size_t column) const {
  const std::string_view written = record.cell(column);
  const auto filled = std::ranges::find(columns_, column, &FilledColumn::column);
  if (filled == columns_.end() || !is_empty_cell(written)) return written;
  const auto next = std::ranges::upper_bound(filled->changes, text_.offset_of(record.text), {}, &Change::offset);
  return next == filled->changes.begin() ? written : std::prev(next)->cell;
}

}  // namespace ifvs::io
