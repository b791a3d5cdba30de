// The part of RowReader that reads numbers, lengths, weights, demands, weekdays and pins.
#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "base/weekdays.hpp"
#include "io/table/format_rules.hpp"
#include "io/table/row_reader.hpp"
#include "values/duration.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {

bool RowReader::read_values(const Record& record, Row& row) {
  row = {};
  starts_too_late_ = false;
  if (!check_width(record) || !check_labels(record)) return false;
  end_is_open_ = open_end_ && has_no_end(record);
  if (!(table_.kind == ValueKind::number ? read_numbers(record, row) : read_times(record, row))) return false;
  if (end_is_open_) {
    close_open_end(record, row);
  } else if (columns_.duration && !add_duration(record, *columns_.duration, row)) {
    return false;
  }

  if (row.end < row.start) {
    return fail(record, end_column(),
                "is before the start, " + in_quotes(content(cell(record, columns_.start.column))));
  }
  if (columns_.weight && !read_weight(record, *columns_.weight, row)) return false;
  if (table_.options.weight_by_length && !weigh_by_length(record, row)) return false;
  const bool is_left_empty = end_is_open_ && row.start == row.end && table_.ends == Ends::half_open;
  if (table_.gap.mantissa != 0 && !row.is_endless() && !is_left_empty) {
    const Value end = later_by({.amount = row.end}, table_.gap);
    if (!accept(record, end_column(), end)) return false;
    row.end = end.amount;
  }
  if (columns_.demand && !read_demand(record, *columns_.demand, row)) return false;
  if (columns_.days && !read_days(record, *columns_.days, row)) return false;
  return !columns_.pin || read_pin(record, *columns_.pin, row);
}

std::size_t RowReader::end_column() const {
  if (columns_.end) return columns_.end->column;
  if (!columns_.duration) return columns_.rules->end_column;
  return columns_.duration->operands.empty() ? columns_.start.column : columns_.duration->operands.front().column;
}

// With a cell too many or too few, the others may have slid into the wrong columns.
bool RowReader::check_width(const Record& record) {
  const Layout& layout = table_.layout;
  const bool is_fixed = layout.format == Format::csv || (columns_.rules != nullptr && columns_.rules->has_fixed_width);
  if (record.cells.size() == layout.width || layout.dialect.exact || !is_fixed) return true;
  const bool spaces = layout.dialect.split != Split::delimiter;
  if (spaces) {  // free text may follow, if every column that counts comes before it
    const std::vector<std::size_t> used = columns_.with_values();
    const bool leading = std::ranges::max(used) < used.size() && columns_.groups.empty() && !columns_.pin &&
                         columns_.tests.empty() && !columns_.together && !columns_.days && !columns_.allowed &&
                         !columns_.current && columns_.matches.empty();
    if (leading && layout.width > used.size()) return true;
  }
  const bool fits = record.cells.size() < layout.width
                        ? !spaces
                        : std::ranges::all_of(record.cells.subspan(layout.width), is_empty_cell);
  if (fits) return true;
  fault_column_ = record.cells.size();
  fault_ =
      fmt::format("the row has {} cells where {} {}{}", record.cells.size(),
                  layout.header.empty() ? "others have" : "the header has", layout.width,
                  record.cells.size() > layout.width ? "; a cell that holds the separator needs double quotes" : "");
  return false;
}

bool RowReader::read_numbers(const Record& record, Row& row) {
  const auto read = [&](std::size_t column, Decimal& into) {
    const Value value = cells_.number(cell(record, column));
    into = value.amount;
    return accept_time(record, column, value);
  };
  if (!read(columns_.start.column, row.start)) return false;
  if (const MaybeColumn column = columns_.start.delay) {
    Decimal delay;
    if (!read(*column, delay)) return false;
    if (delay.mantissa < 0) remarks_.add(Remark::unknown_wait, record.text);
    const Value start = later_by({.amount = row.start}, std::max(delay, Decimal{}));
    row.start = start.amount;
    if (!accept(record, *column, start)) return false;
  }
  if (columns_.end) return end_is_open_ || read(columns_.end->column, row.end);
  if (columns_.duration) return true;
  const auto [column, end] = columns_.rules->end(record, row.start);
  row.end = end.amount;
  return accept(record, column, end);
}

bool RowReader::holds_placeholder(const Record& record, std::size_t column) {
  if (!columns_.placeholders.year_one && !columns_.placeholders.unix_zero) return false;
  const std::string_view text = cell(record, column);
  return columns_.placeholders.include(table_.kind == ValueKind::number ? cells_.number(text) : cells_.time(text));
}

bool RowReader::has_no_end(const Record& record) {
  const auto is_missing_in = [&](std::size_t column) { return is_missing(value_text(cell(record, column), scratch_)); };
  if (columns_.duration)
    return std::ranges::any_of(columns_.duration->operands, is_missing_in, &Formula::Operand::column);
  if (!columns_.end || columns_.is_range) return false;
  const Endpoint& end = *columns_.end;
  if (holds_placeholder(record, end.day ? end.day.finest() : end.column)) return true;
  return is_missing_in(end.column) && (!end.day || is_missing_in(end.day.finest()));
}

void RowReader::close_open_end(const Record& record, Row& row) {
  const Value when = open_end_.value_or(Value{});
  row.end = when.kind == ValueKind::number ? when.amount : cells_.coordinate(record, when, cells_.default_zone());
  if (row.end >= row.start) return;
  row.end = row.start;
  starts_too_late_ = table_.ends == Ends::closed;  // a closed interval cannot be empty
  if (starts_too_late_) remarks_.add(Remark::starts_after_open_end, record.text);
}

Value RowReader::read_operand(const Record& record, const Formula::Operand& operand, const Row& row) {
  const std::string_view text = cell(record, operand.column);
  if (operand.holds == Formula::Operand::Holds::durations) return cells_.duration(text, operand);
  if (operand.holds == Formula::Operand::Holds::amounts) return scaled(cells_.amount(record, text), operand.unit);
  // The row's own times have their days and zones.
  if (operand.column == columns_.start.column) return {.amount = row.start};
  if (columns_.end && operand.column == columns_.end->column && !row.is_endless()) return {.amount = row.end};
  Value time = cells_.time(text);
  if (time && table_.kind != ValueKind::number) time.amount = cells_.coordinate(record, time, cells_.default_zone());
  return time;
}

bool RowReader::evaluate(const Record& record, const Formula& formula, const Row& row, Value& result) {
  if (formula.is_one_column()) {
    result = read_operand(record, formula.operands.front(), row);
    return result || accept(record, formula.operands.front().column, result);
  }
  operands_.clear();
  for (const Formula::Operand& operand : formula.operands) {
    const Value value = read_operand(record, operand, row);
    if (!accept(record, operand.column, value)) return false;
    operands_.push_back(value.amount);
  }
  const std::optional<Decimal> value = formula.evaluate(operands_, stack_);
  result = {.amount = value.value_or(Decimal{})};
  if (value && value->mantissa >= 0) return true;
  fault_column_ = record.cells.size();
  fault_ = in_quotes(formula.text) + (value ? " comes to " + abridged(to_string(*value)) + ", and must be 0 or more"
                                            : " needs more than 38 digits");
  return false;
}

bool RowReader::add_duration(const Record& record, const Formula& duration, Row& row) {
  Value length;
  if (!evaluate(record, duration, row, length)) return false;
  if (length.amount.mantissa < 0) return fail(record, end_column(), "is a negative length");
  bool counts_days = is_one_of(duration.unit_name, {"days", "weeks"});
  if (const MaybeColumn column = duration.unit_column) {
    const std::optional<Decimal> unit = seconds_in(content(cell(record, *column), scratch_));
    if (!unit) return fail(record, *column, "is not a unit of time such as s, min, h or days");
    length = scaled(length, *unit);
    counts_days = *unit >= one_day;
  }
  const Value end = later_by(length, row.start);
  row.end = end.amount;
  if (!accept(record, end_column(), end)) return false;
  if (counts_days && table_.kind == ValueKind::instant) end_on_local_clock(record, row);
  return true;
}

bool RowReader::read_weight(const Record& record, const Formula& weight, Row& row) {
  Value value;
  if (!evaluate(record, weight, row, value)) return false;
  row.weight = value.amount;
  row.weight_rounded = value.rounded;
  return value.amount.mantissa >= 0 ||
         fail(record, weight.operands.front().column, "is negative, and a weight must be 0 or more");
}

bool RowReader::weigh_by_length(const Record& record, Row& row) {
  Value length = later_by({.amount = row.end}, {-row.start.mantissa, row.start.exponent});
  if (table_.length_counts_both_ends()) length = later_by(length, {1, 0});
  row.weight = length.amount;
  return accept(record, end_column(), length);
}

Decimal RowReader::read_move_cost(const Record& record, const Formula& formula) {
  Row row;
  Value cost;
  const bool is_good = (formula.operands.empty() || read_values(record, row)) && evaluate(record, formula, row, cost) &&
                       (cost.amount.mantissa >= 0 ||
                        fail(record, formula.operands.front().column, "is negative, and a cost must be 0 or more"));
  if (!is_good) throw BadInput(table_.text.located(record.text, fault_));
  return cost.amount;
}

bool RowReader::read_demand(const Record& record, const Formula& demand, Row& row) {
  Value value;
  if (!evaluate(record, demand, row, value)) return false;
  row.demand = normalized(value.amount);
  if (!demand.is_one_column()) return true;
  const std::size_t column = demand.operands.front().column;
  return accept(record, column, value) &&
         (value.amount.mantissa >= 0 || fail(record, column, "is negative, and a demand must be 0 or more"));
}

bool RowReader::read_days(const Record& record, std::size_t column, Row& row) {
  const std::string_view text = content(cell(record, column), scratch_);
  std::optional<Weekdays> days = parse_weekdays(text);
  if (!days && !columns_.in_meeting_patterns) pattern_ = find_meeting_pattern(text);
  if (!days && pattern_) {
    if (!pattern_->fault.empty()) return fail(record, column, pattern_->fault);
    days = pattern_->days;
  }
  if (!days) return fail(record, column, "is not a list of weekdays such as MWF, TR, TuTh or Mon/Wed");
  if (text == "TH") remarks_.add(Remark::thursday, record.text);
  row.days = static_cast<std::uint8_t>(days->to_ulong());
  return true;
}

// Rows whose lookups have failed have nothing in common.
bool RowReader::check_labels(const Record& record) {
  const auto is_good = [&](std::size_t column) {
    return !is_spreadsheet_error(content(cell(record, column), scratch_)) ||
           fail(record, column, "is a spreadsheet's error, and not a name");
  };
  return std::ranges::all_of(columns_.groups, is_good) && (!columns_.together || is_good(*columns_.together));
}

bool RowReader::read_pin(const Record& record, std::size_t column, Row& row) {
  const std::optional<bool> is_pinned = parse_pin(content(cell(record, column), scratch_));
  row.pinned = is_pinned.value_or(false);
  return is_pinned || fail(record, column, no_pin_mark);
}

}  // namespace ifvs::io
