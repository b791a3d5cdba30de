// Notes where a documented default was taken, though the first rows suggest that something else was meant.
#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "base/ascii.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/time_columns.hpp"

namespace ifvs::io {
namespace {

// 1, 2, 3 or 0, 1, 2, with a start and an end after them.
bool first_column_counts_rows(const ColumnPicker& picker) {
  const std::vector<std::string_view>& cells = picker[0].cells;
  if (cells.size() < 2 || !picker[2].kind) return false;
  const std::size_t first = cells.front() == "0" ? 0 : 1;
  for (std::size_t row = 0; row < cells.size(); ++row) {
    if (cells[row] != std::to_string(first + row)) return false;
  }
  return true;
}

void note_missing_header(const ColumnPicker& picker, const Columns& columns) {
  const std::span<const SampleLine> rows = picker.rows;
  if (rows.empty()) return;
  const auto is_on_a_chromosome = [](const SampleLine& row) {
    return row.kind(1) && row.kind(2) && row.cells[0].size() <= 2 && row.cells[1].size() > 2 &&
           row.cells[2].size() >= row.cells[1].size();
  };
  if (picker.choices.start.empty() && columns.start.column == 0) {
    if (picker.layout.dialect.delimiter == '\t' && std::ranges::all_of(rows, is_on_a_chromosome) &&
        columns.kind == ValueKind::number) {
      picker.note("the columns are taken as start, end, weight; if the first is a chromosome, use --format bed");
    }
    if (first_column_counts_rows(picker)) {
      picker.note(
          "there is no header, so the first column is taken as the start; if it only numbers the rows, add --start 2 "
          "--end 3");
    }
    if (rows.front().cells == std::vector<std::string>{"0", "1", "2"} && picker.layout.dialect.delimiter == ',') {
      picker.note("the first line, 0,1,2, is read as a row; if it numbers the columns, change it to start,end,weight");
    }
  }
  const std::size_t weight =
      columns.weight && picker.choices.weight.empty() ? columns.weight->operands.front().column : picker.width();
  const auto goes_on = [&](const SampleLine& row) { return !row.prose && row.width() > weight + 1; };
  if (std::ranges::any_of(rows, goes_on)) {
    picker.note(
        fmt::format("there is no header, so column {} is taken as the weight, though more follow; --weight chooses "
                    "another, and --unweighted none",
                    weight + 1));
  }
}

void note_numbers_like_dates(const ColumnPicker& picker, const Columns& columns) {
  const ColumnProfile& starts = picker[columns.start.column];
  if (columns.kind != ValueKind::number || !holds_day_numbers(starts) || picker.options.ends) return;
  if (starts.all([](std::string_view cell) { return compact_date(cell).has_value(); })) {
    picker.note(
        fmt::format("{} is read as plain numbers; if they are dates, add --date-order ymd, and give any --gap a unit",
                    picker.layout.label_of(columns.start.column)));
  }
}

void note_nested_features(const ColumnPicker& picker, const Columns& columns) {
  constexpr std::size_t type = 2;
  if (picker[type].varies() && !columns.uses(type) && columns.tests.empty()) {
    picker.note(
        "features of all types are read, so a gene overlaps its own parts; to take one type, add --where type=gene or "
        "the like");
  }
}

}  // namespace

void note_doubtful_defaults(const ColumnPicker& picker, const Columns& columns) {
  if (picker.layout.format == Format::gff) note_nested_features(picker, columns);
  if (picker.layout.format != Format::csv) return;
  for (std::size_t column = 0; column < picker.width(); ++column) {
    if (!speaks_of(picker[column].name, Topic::chromosome) || words_of(picker[column].name).size() > 1 ||
        columns.uses(column))
      continue;
    picker.note("all rows are on one timeline; to set chromosomes apart, add " + picker.to_type("--group", column));
    break;
  }
  for (const std::size_t column : picker.find("demand")) {
    if (columns.demand || columns.uses(column) || picker[column].ignored) continue;
    picker.note("each row counts as 1 against the limit; for its size, add " + picker.to_type("--demand", column));
  }
  note_numbers_like_dates(picker, columns);
  if (picker.by_position()) note_missing_header(picker, columns);
}

}  // namespace ifvs::io
