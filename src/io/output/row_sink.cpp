#include "io/output/row_sink.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "io/table/cell.hpp"

namespace ifvs::io {
namespace {

// In a table of text, only the look of a cell tells what it is. Names and whatever is in quotes stay text, and so does
// 1.250 unless the point is known to be the decimal mark.
TypedCell guess_cell(const Table& table, std::string_view written, std::size_t column) {
  TypedCell cell{.text = content(written)};
  const std::optional<DecimalMark> mark = table.conventions.known_decimal_mark();
  if (mark == DecimalMark::comma && cell.text.find('.') != std::string::npos &&
      std::ranges::count(table.columns.with_values(), column) > 0) {
    if (const Value number = parse_number(cell.text, *mark))
      return {.text = to_string(number.amount), .is_text = false};  // as it was read
  }
  if (cell.text != written || column == table.columns.id || !guess_kind(written)) return cell;
  const char delimiter = table.layout.dialect.delimiter;
  const bool has_points = mark ? mark == DecimalMark::point : delimiter == ',';
  cell.is_text = cell.text.find_first_of(has_points ? "," : ".") != std::string::npos ||
                 (!mark && cell.text.find(',') != std::string::npos);
  return cell;
}

}  // namespace

std::string_view name_of(Status status) {
  constexpr auto names = std::to_array<std::string_view>({"kept", "removed", "skipped", "excluded"});
  return names[static_cast<std::size_t>(status)];
}

bool looks_like_formula(std::string_view text) {
  return text.size() > 1 && text.find_first_of("=+-@\t\r") == 0 && !guess_kind(text);
}

std::size_t RowOutput::own_columns() const {
  const Layout& layout = table.layout;
  const bool has_answer = layout.width > 2 && layout.names.size() == layout.width &&
                          layout.names[layout.width - 2] == status_column && is_annotation(layout.names.back());
  return annotates && has_answer ? layout.width - 2 : layout.width;
}

std::vector<TypedCell> header_cells(const RowOutput& output) {
  const std::vector<std::string>& names = output.table.layout.names;
  std::vector<TypedCell> cells(names.empty() ? 0 : output.own_columns());
  for (std::size_t column = 0; column < std::min(cells.size(), names.size()); ++column)
    cells[column].text = names[column];
  if (output.annotates && !cells.empty())
    cells.insert(cells.end(), {{std::string(status_column)}, {std::string(output.place_column())}});
  return cells;
}

std::vector<TypedCell> row_cells(const RowOutput& output, const Record& record, Status status, std::string_view place) {
  const Table& table = output.table;
  std::size_t filled = record.cells.size();
  while (filled > table.layout.width && is_empty_cell(record.cells[filled - 1])) --filled;
  std::vector<TypedCell> cells(filled > table.layout.width ? filled : output.own_columns());
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const std::string_view written = table.cell(record, column);
    cells[column] = table.text.converted() != nullptr ? typed_cell(written) : guess_cell(table, written, column);
  }
  if (output.annotates) {
    cells.push_back({.text = std::string(name_of(status))});
    cells.push_back({.text = std::string(place), .is_text = output.names_resources && !place.empty()});
  }
  return cells;
}

}  // namespace ifvs::io
