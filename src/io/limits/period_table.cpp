#include "io/limits/period_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/printable.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/documents.hpp"
#include "io/guess/time_columns.hpp"
#include "io/table/row_reader.hpp"

namespace ifvs::io {
namespace {

class PeriodChooser {
 public:
  PeriodChooser(const ColumnPicker& picker, const Table& input, Columns& columns)
      : picker_(picker), input_(input), columns_(columns) {}

  MaybeColumn date;

  void choose() {
    Columns& columns = columns_;
    const auto named = [&](Role role, Fit least) {
      return picker_.usual(role, least, [&](std::size_t column) { return !is_used(column); });
    };
    const auto filled = [&](Role role, Fit least) {
      ColumnPicker::Candidates found = named(role, least);
      const auto is_blank_in_all = [&](std::size_t column) {
        return std::ranges::all_of(picker_.rows, [&](const SampleLine& row) {
          return column >= row.cells.size() || row.cells[column].empty();
        });
      };
      if (picker_.rows.size() < sample_lines / 2) std::erase_if(found, is_blank_in_all);
      return found;
    };
    columns.start.column = picker_.width();  // which is empty in every line
    const ColumnPicker::Candidates starts = filled(Role::start, Fit::synonym);
    const ColumnPicker::Candidates ends = filled(Role::end, Fit::synonym);
    const bool has_length = !ends.empty() || !filled(Role::duration, Fit::synonym).empty();
    ColumnPicker::Candidates dates = named(Role::date, Fit::decorated);
    if (dates.empty()) dates = picker_.find("day");
    std::erase_if(dates, [&](std::size_t column) { return holds_ranges(picker_[column]); });
    if (dates.size() == 1) date = dates.front();
    bool has_range = false;
    for (std::size_t column = 0; column < picker_.width(); ++column)
      has_range = has_range || (!is_used(column) && holds_ranges(picker_[column]));

    std::optional<ValueKind> kind;
    if ((!starts.empty() && has_length) || has_range) {
      choose_endpoints(picker_, columns);
      if (columns.end) kind = kind_of(picker_, *columns.end);
      if (kind_of(picker_, columns.start)) kind.emplace(columns.kind);
    } else if (!starts.empty() || !ends.empty()) {
      Endpoint only = whole_time(picker_, (starts.empty() ? ends : starts).front());
      if (kind_of(picker_, only) == ValueKind::time_of_day) only.day.date = date;
      (starts.empty() ? columns.end.emplace() : columns.start) = only;
      kind = kind_of(picker_, only);
    }
    match_kinds(kind);
  }

 private:
  // `kind` is that of the periods, if any line has one.
  void match_kinds(std::optional<ValueKind> kind) {
    Columns& columns = columns_;
    if (date && !picker_[*date].cells.empty()) check_kind(ValueKind::date);
    if (kind) check_kind(*kind);
    columns.kind = kind.value_or(ValueKind::date);
    if (!is_dated(input_.kind)) columns.kind = input_.kind;
    choose_zones(picker_, std::nullopt, columns);
    if (columns.start.zone && input_.kind != ValueKind::instant)
      picker_.refuse("the periods have time zones, but the rows have none", "Give the rows a zone with --timezone.");
    if (input_.kind == ValueKind::instant && columns.kind != ValueKind::instant && (kind || date) &&
        !columns.start.zone && !input_.zone) {
      picker_.refuse("the rows have offsets from UTC, but its periods have none",
                     "Say where they are local with --timezone, such as --timezone UTC.");
    }
    if (is_dated(input_.kind)) columns.kind = input_.kind;  // so that its zone applies just where the input's does
  }

  static bool is_dated(ValueKind kind) { return kind != ValueKind::number && kind != ValueKind::time_of_day; }

  void check_kind(ValueKind kind) const {
    const auto describe_kind = [](ValueKind of) {
      if (is_dated(of)) return "dates";
      return of == ValueKind::number ? "plain numbers" : "times of day without a date";
    };
    const bool has_no_rows = input_.layout.body >= input_.text.view().size();
    if (has_no_rows || (is_dated(kind) ? is_dated(input_.kind) : kind == input_.kind)) return;
    picker_.refuse(fmt::format("its periods are {}, but the rows of {} have {}", describe_kind(kind),
                               input_.text.name(), describe_kind(input_.kind)),
                   "Write the periods as the rows are written.");
  }

  [[nodiscard]] bool is_used(std::size_t column) const { return columns_.uses(column) || column == date; }

  const ColumnPicker& picker_;
  const Table& input_;
  Columns& columns_;
};

}  // namespace

ReadOptions options_beside(const Table& input) {
  ReadOptions options;
  options.decimal = input.options.decimal;
  options.date_order = input.conventions.known_date_order();
  options.timezone = input.options.timezone;
  options.ends = input.ends;
  return options;
}

// The input's --encoding is tried only if the file is not plainly Unicode.
Text read_text_beside(const Table& input, const std::string& path, const ReadOptions& options, Notes& notes) {
  const std::string& encoding = input.options.encoding;
  Text text(path, "", Text::Zip::allowed);
  if (const std::optional<Format> document = detect_document(path, text, options)) {
    text.read_all(Text::LongLines::allowed);
    return convert_document(path, std::move(text), *document, options, notes);
  }
  text.read_all();
  if (encoding.empty() || path == "-" || is_utf8(text.view())) return text;
  Text again(path, encoding);
  again.read_all();
  return again;
}

Decimal read_count(const Table& table, CellReader& cells, const Record& record, std::size_t column,
                   std::string_view noun, bool has_demands) {
  const std::string written = content(record.cell(column));
  const Value count = cells.number(record.cell(column));
  if (is_infinite(written) && noun != "floor") return unlimited;
  const bool is_whole = normalized(count.amount).exponent >= 0;
  if (count && !count.rounded && count.amount.mantissa >= 0 && count.amount <= unlimited && (is_whole || has_demands))
    return count.amount;
  throw BadInput(table.text.located(
      record.text, fmt::format("the {} must be a {}number, 0 or more, and is {}", noun, has_demands ? "" : "whole ",
                               written.empty() ? "empty" : in_quotes(written))));
}

MaybeColumn choose_periods(const ColumnPicker& picker, const Table& input, Columns& columns) {
  PeriodChooser chooser(picker, input, columns);
  chooser.choose();
  return chooser.date;
}

void for_each_period(const Table& table, MaybeColumn date, const Table& input, Notes& notes,
                     const std::function<void(const Record&, const Period&, CellReader&)>& visit) {
  RowReader reader(table);
  CellReader cells(table, reader.remarks());
  std::size_t endless = 0;
  for (Scanner scanner(table.text.view(), table.layout.dialect, table.layout.body); !scanner.at_end();) {
    const Record record = scanner.next();
    const std::optional<Period> period = reader.read_period(record, date);
    if (!period) continue;
    visit(record, *period, cells);
    endless += std::size_t{period->start && !period->end};
    if (input.ends == Ends::half_open && period->start && period->start == period->end) {
      notes.push_back(table.text.located(
          record.text, "the period is empty, as ends are half-open; for one day, end it on the next"));
    }
    if (input.columns.days && input.kind == ValueKind::time_of_day && period->end > one_day) {
      throw BadInput(
          table.text.located(record.text, "beside --days a period holds on each day; split this one at midnight"));
    }
  }
  table.conventions.write(notes);
  Remarks remarks;
  remarks.absorb(reader.remarks(), table.text);
  remarks.write(table.text.name(), notes);
  if (endless > 1) {
    notes.push_back(
        table.text.name() +
        ": a line with no end holds for ever, and not just until the next starts; for steps, give each an end");
  }
}

}  // namespace ifvs::io
