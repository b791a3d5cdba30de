#include "io/output/row_writer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "io/table/cell.hpp"

namespace ifvs::io {

RowWriter::RowWriter(const Table& table, RowFiles files)
    : table_(table),
      layout_(table.layout),
      files_(files),
      separator_(layout_.dialect.split == Split::wide_spaces ? 2 : 1, layout_.dialect.delimiter),
      width_(layout_.width) {
  if (width_ > 2 && layout_.names.size() == width_ && layout_.names[width_ - 2] == "ifvs_status" &&
      layout_.names.back() == "ifvs_lane") {
    width_ -= 2;  // an earlier answer gives way to this one
  }
  for (OutputFile* const file : {files.removed, files.kept, files.annotated}) {
    if (file == nullptr) continue;
    file->encode_as(table.text.encoding());
    file->write(layout_.preamble);
    if (layout_.header.empty()) continue;
    if (file == files.annotated) {
      Scanner header(layout_.header, layout_.dialect);
      annotate(header.next(), "ifvs_status", "ifvs_lane");
    } else {
      file->write(layout_.header);
    }
    file->write(layout_.line_break);
  }
}

OutputFile* RowWriter::file_for(Status status) const {
  if (status == Status::skipped || status == Status::excluded) return nullptr;
  return status == Status::kept ? files_.kept : files_.removed;
}

void RowWriter::write(Scanner& scanner, Status status, Lane lane) {
  const std::size_t begin = scanner.offset();
  const Record record = scanner.next();
  std::string_view line_break(record.text.end(), scanner.offset() - begin - record.text.size());
  if (line_break.empty()) line_break = layout_.line_break;

  if (OutputFile* const file = file_for(status)) {
    copy(record, status);
    file->write(line_break);
  }
  if (files_.annotated != nullptr) {
    constexpr auto names = std::to_array<std::string_view>({"kept", "removed", "skipped", "excluded"});
    const bool may_be_empty = layout_.dialect.split == Split::delimiter && layout_.format == Format::csv;
    const std::string_view no_value = may_be_empty ? "" : ".";
    annotate(record, names[static_cast<std::size_t>(status)],
             lane == no_lane ? no_value : fmt::format_int(lane).c_str());
    files_.annotated->write(line_break);
  }
}

void RowWriter::flush() {
  for (OutputFile* const file : {files_.removed, files_.kept, files_.annotated}) {
    if (file != nullptr) file->flush();
  }
}

// A cell that was filled down is written out where the row that gave its value goes elsewhere.
void RowWriter::copy(const Record& record, Status status) {
  cells_.clear();
  for (const std::size_t column : table_.columns.filled_down) {
    const std::string_view meant = table_.cell(record, column);
    std::string& above = above_[{status, column}];
    if (above != meant && is_empty_cell(record.cell(column))) {
      if (cells_.empty()) cells_.assign(record.cells.begin(), record.cells.end());
      cells_.resize(std::max(cells_.size(), column + 1));
      cells_[column] = meant;
    }
    above = meant;
  }
  cells_.empty() ? file_for(status)->write(record.text) : write_cells(*file_for(status), record.wrapped);
}

// The new cells must fall under their names, so trailing separators are dropped and a short row is filled up.
void RowWriter::annotate(const Record& record, std::string_view status, std::string_view lane) {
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
  write_cells(*files_.annotated, record.wrapped);
}

void RowWriter::write_cells(OutputFile& out, bool wrapped) const {
  if (wrapped) out.write("\"");
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    if (i > 0) out.write(separator_);
    std::string_view rest = cells_[i];
    for (std::size_t quote = 0; wrapped && (quote = rest.find('"')) != std::string_view::npos;
         rest.remove_prefix(quote + 1)) {
      out.write(rest.substr(0, quote));
      out.write("\"\"");
    }
    out.write(rest);
  }
  if (wrapped) out.write("\"");
}

void write_row_files(const Table& table, const TableRows& rows, const Solution& solution, RowFiles files) {
  RowWriter writer(table, files);
  const std::string_view text = table.text.view();
  Scanner scanner(text, table.layout.dialect);
  auto omitted = rows.problem.rows.omitted.begin();
  auto removed = solution.removed.begin();
  for (std::size_t row = 1, interval = 0; row <= rows.offsets->size(); ++row) {
    Status status = Status::excluded;
    Lane lane = no_lane;
    if (omitted != rows.problem.rows.omitted.end() && *omitted == row) {
      ++omitted;
      if (std::ranges::binary_search(rows.problem.rows.skipped, row)) status = Status::skipped;
    } else {
      const bool is_removed = removed != solution.removed.end() && *removed == interval;
      removed += int{is_removed};
      status = is_removed ? Status::removed : Status::kept;
      lane = solution.lane[interval++];
    }
    if (row % (std::size_t{1} << 18) == 0) table.text.release(text.substr(0, scanner.offset()));
    if (!writer.wants(status)) continue;
    scanner.seek((*rows.offsets)[row - 1]);
    writer.write(scanner, status, lane);
  }
}

}  // namespace ifvs::io
