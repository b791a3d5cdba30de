#include "io/table/row_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/table/footer.hpp"
#include "io/table/non_rows.hpp"
#include "io/table/problem.hpp"

namespace ifvs::io {

RowReader::RowReader(const Table& table) : table_(table), columns_(table.columns) {
  if (!table.options.open_ends.empty()) open_end_ = read_open_end();
}

Outcome RowReader::read(const Record& record, Row& row) {
  if (record.fault != RecordFault::none) throw BadInput(table_.text.located(record.text, describe(record.fault)));
  const Outcome outcome = classify(record, row);
  if (outcome != Outcome::bad_row || table_.options.skip_bad_rows) return outcome;
  const std::string problem = fault_ + ".\n";
  throw BadInput(table_.text.located(record.text, problem + way_out(record)));
}

Outcome RowReader::classify(const Record& record, Row& row) {
  if (!table_.has_only_rows()) return classify_line(record, row);
  if (!filter_.admits(record)) return Outcome::excluded_row;
  return read_values(record, row) ? good_row(record) : Outcome::bad_row;
}

Outcome RowReader::classify_line(const Record& record, Row& row) {
  const Format format = table_.layout.format;
  const bool comment = looks_like_comment(record);
  if (record.text.empty() || (comment && format != Format::csv)) return Outcome::not_a_row;
  if (record.cell(columns_.start.column).empty() && is_filler(record))
    return Outcome::not_a_row;  // spares wording a fault
  if (format == Format::gff && is_fasta(record, table_.text.view())) return Outcome::not_a_row;
  if (is_surely_comment(record)) {
    const auto holds_value = [&](std::size_t column) { return guess_kind(record.cell(column)).has_value(); };
    if (record.cells.size() == table_.layout.width && std::ranges::all_of(columns_.with_values(), holds_value)) {
      remarks_.add(Remark::comment_like_row, record.text);
    }
    return Outcome::not_a_row;
  }

  if (!filter_.admits(record)) {
    const std::string_view start = content(cell(record, columns_.start.column), scratch_);
    const bool surely_a_row = !start.empty() && is_digit(start.front()) && record.cells.size() == table_.layout.width;
    return !surely_a_row && is_no_row(record) ? Outcome::not_a_row : Outcome::excluded_row;
  }
  if (!read_values(record, row)) return is_no_row(record) ? Outcome::not_a_row : Outcome::bad_row;
  if (comment && table_.text.converted() == nullptr) remarks_.add(Remark::row_like_comment, record.text);
  return good_row(record);
}

Outcome RowReader::good_row(const Record& record) {
  seen_good_row_ = true;
  for (const StatusColumn& of : columns_.statuses) {
    const std::string_view status = content(cell(record, of.column), scratch_);
    if (const std::optional<Remark> remark = idle_status(of, status)) {
      const std::string test = fmt::format("{}!={}", table_.layout.name_of(of.column), status);
      remarks_.add_with_option(*remark, record.text, "--where " + for_the_shell(test));
    }
  }
  return starts_too_late_ ? Outcome::excluded_row : Outcome::row;
}

bool RowReader::is_no_row(const Record& record) {
  // "#12,9,2" is a bad row and not a comment, as "#12,2,9" is a row.
  if (looks_like_comment(record) && !guess_kind(record.cell(columns_.start.column))) return true;
  if (is_filler(record) || (table_.layout.format != Format::csv && is_track_line(record.text))) return true;
  if (repeats_header(record, table_.layout)) {
    remarks_.add(Remark::repeated_header, record.text);
    return true;
  }
  if (!is_footer(table_, record)) return false;
  remarks_.add(has_totals_label(record) ? Remark::totals : Remark::footer, record.text);
  return true;
}

std::string RowReader::way_out(const Record& record) {
  const std::size_t column = fault_column_;
  std::string advice;
  if (!open_end_ && column == end_column() && has_no_end(record)) {
    advice = "If it has not ended yet, add --open-ends never, or --open-ends and the time of the export.\n";
  } else if (column < record.cells.size() && is_empty_cell(cell(record, column)) && seen_good_row_ &&
             !table_.has_only_rows()) {
    advice = fmt::format("If an empty cell stands for the one above it, add --fill-down {}.\n", column + 1);
  }
  if (some_row_is_good()) return advice + "Correct the row, or leave out all such rows with --skip-bad-rows.";
  return advice + fmt::format("No row can be read with these columns: {}.", describe_columns(table_));
}

bool RowReader::some_row_is_good() {
  constexpr int most_tried = 100'000;
  Scanner scanner(table_.text.view(), table_.layout.dialect, table_.layout.body);
  for (int tried = 0; !seen_good_row_ && tried < most_tried && !scanner.at_end(); ++tried) {
    const Record record = scanner.next();
    if (record.fault != RecordFault::none) break;
    try {
      Row row;
      classify(record, row);
    } catch (const BadInput&) {
      break;  // --skip-bad-rows would not get past this either
    }
  }
  return seen_good_row_;
}

bool RowReader::accept(const Record& record, std::size_t column, const Value& value) {
  if (value && !value.rounded) return true;
  return fail(record, column, value ? "needs more than the 38 digits that can be compared exactly" : value.fault);
}

bool RowReader::accept_time(const Record& record, std::size_t column, const Value& time) {
  return columns_.placeholders.include(time) ? fail(record, column, "is a placeholder for a missing time")
                                             : accept(record, column, time);
}

std::string RowReader::name_of_cell(const Record& record, std::size_t column) const {
  std::string label = table_.layout.label_of(column);
  if (table_.has_only_rows()) return label;
  std::string place = fmt::format("column {}", column + 1);
  if (table_.format() == Format::xlsx) {
    const std::string row = table_.text.place_of(record.text);
    place = "cell " + column_letters(column) + row.substr(row.rfind(' ') + 1);
  }
  return label.starts_with('"') ? fmt::format("{} ({})", place, label) : place;
}

bool RowReader::fail(const Record& record, std::size_t column, std::string_view problem) {
  const std::string where = name_of_cell(record, column);
  const std::string_view text = content(cell(record, column), scratch_);
  fault_column_ = column;
  fault_ = text.empty()
               ? fmt::format("{} is {}", where,
                             column < record.cells.size() || table_.format() == Format::xlsx ? "empty" : "missing")
               : fmt::format("in {}, {} {}", where, in_quotes(text), problem);
  return false;
}

std::string_view RowReader::group(const Record& record) {
  group_.clear();
  for (const std::size_t column : columns_.groups) {
    const std::string_view name = content(cell(record, column), scratch_);
    if (name.empty()) remarks_.add(Remark::empty_group, record.text);
    if (columns_.groups.size() == 1) return name;
    group_ += name;
    group_ += group_separator;
  }
  return std::string_view(group_).substr(0, group_.size() - 1);
}

}  // namespace ifvs::io
