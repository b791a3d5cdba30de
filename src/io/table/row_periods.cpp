// The part of RowReader that reads a line of caps or floors, whose period may lack either end or both.
#include "base/ascii.hpp"
#include "base/printable.hpp"
#include "io/table/non_rows.hpp"
#include "io/table/row_reader.hpp"

namespace ifvs::io {

std::optional<Period> RowReader::read_period(const Record& record, MaybeColumn date) {
  if (record.fault != RecordFault::none) throw BadInput(table_.text.located(record.text, describe(record.fault)));
  const bool has_count =
      guess_kind(content(cell(record, columns_.weight.value_or(Formula::of_column(0)).operands.front().column)))
          .has_value();
  if (is_filler(record) || is_surely_comment(record) || repeats_header(record, table_.layout) ||
      (looks_like_comment(record) && !has_count))
    return std::nullopt;
  Period period;
  if (!check_width(record) || !read_period_ends(record, date, period))
    throw BadInput(table_.text.located(record.text, fault_));
  return period;
}

bool RowReader::is_filled(const Record& record, std::size_t column) {
  return !is_empty_cell(cell(record, column)) && !holds_placeholder(record, column);
}

bool RowReader::read_period_ends(const Record& record, MaybeColumn date, Period& period) {
  const auto has_own_day = [&](const Endpoint& endpoint) {
    return endpoint.day && endpoint.day.date != date && is_filled(record, endpoint.day.finest());
  };
  const bool has_start = is_filled(record, columns_.start.column) || has_own_day(columns_.start);
  const bool end_is_filled = (columns_.end || columns_.duration) && is_filled(record, end_column());
  const bool has_end = (columns_.end && has_own_day(*columns_.end)) || (end_is_filled && !has_no_end(record));
  if (!has_end && end_is_filled && !is_infinite(content(cell(record, end_column())))) {
    return fail(record, end_column(), "is no end; leave the cell empty for a period that never ends");
  }
  if (date && is_filled(record, *date)) {
    if (!has_start && !has_end) return read_whole_day(record, *date, period);
    if (columns_.start.day.date != date && columns_.end.value_or(Endpoint{}).day.date != date)
      return fail(record, *date, "stands beside a start or an end; give one or the other");
  }
  if (!has_start || !has_end) {
    if (has_end && !columns_.end) return fail(record, columns_.start.column, "");
    return (!has_start || read_lone_end(record, columns_.start, period.start.emplace())) &&
           (!has_end || read_lone_end(record, columns_.end.value_or(Endpoint{}), period.end.emplace()));
  }
  return read_both_ends(record, period);
}

bool RowReader::read_both_ends(const Record& record, Period& period) {
  Row row;
  if (!(table_.kind == ValueKind::number ? read_numbers(record, row) : read_times(record, row))) return false;
  if (columns_.duration && !add_duration(record, *columns_.duration, row)) return false;
  period = {.start = row.start, .end = row.end};
  return row.start <= row.end ||
         fail(record, end_column(), "is before the start, " + in_quotes(content(cell(record, columns_.start.column))));
}

bool RowReader::read_lone_end(const Record& record, const Endpoint& endpoint, Decimal& into) {
  Value value;
  if (table_.kind == ValueKind::number) {
    value = cells_.number(cell(record, endpoint.column));
    into = value.amount;
    return accept(record, endpoint.column, value);
  }
  if (!read_written_time(record, endpoint, Side::start, value)) return false;
  const bool is_dated = value.kind == ValueKind::time_of_day && endpoint.day ? put_on_day(record, endpoint.day, value)
                                                                             : date_start(record, value);
  return is_dated && read_coordinate(record, endpoint, value, into, nullptr);
}

bool RowReader::read_whole_day(const Record& record, std::size_t date, Period& period) {
  Value midnight{.kind = ValueKind::time_of_day};
  period.is_day = true;
  if (words_of(content(cell(record, date))).size() == 2)
    return fail(record, date, "is not a day; give a month its start and its end");
  return put_on_day(record, {.date = date}, midnight) &&
         read_coordinate(record, columns_.start, midnight, period.start.emplace(), nullptr) &&
         read_coordinate(record, columns_.start, later_by(midnight, one_day), period.end.emplace(), nullptr);
}

}  // namespace ifvs::io
