// The part of RowReader that puts dates, times of day and zones together.
#include <fmt/core.h>

#include <utility>

#include "base/printable.hpp"
#include "base/text_cursor.hpp"
#include "io/table/row_reader.hpp"
#include "values/clock.hpp"
#include "values/duration.hpp"
#include "values/range.hpp"
#include "values/weekdays.hpp"

namespace ifvs::io {
namespace {

constexpr Sum half_day = seconds_per_day / 2;

Sum whole_seconds_of(const Value& time) { return round_down(time.amount).value_or(0); }

}  // namespace

bool RowReader::read_times(const Record& record, Row& row) {
  const Endpoint* const end_columns = columns_.end && !end_is_open_ ? &*columns_.end : nullptr;
  Value start{.kind = ValueKind::time_of_day};
  Value end{.amount = one_day, .kind = ValueKind::time_of_day};
  const bool all_day = lasts_all_day(record);
  if (columns_.in_meeting_patterns)
    pattern_ = find_meeting_pattern(value_text(cell(record, columns_.start.column), pattern_text_));
  if (!all_day) {
    if (!read_written_time(record, columns_.start, Side::start, start)) return false;
    if (end_columns != nullptr && !read_written_time(record, *end_columns, Side::end, end)) return false;
    if (end_columns != nullptr) share_half_of_day(record, start, end);
    if (columns_.in_meeting_patterns && !read_meeting_dates(record, start, end)) return false;
  }
  if (!date_start(record, start) || !read_coordinate(record, columns_.start, start, row.start, nullptr)) return false;
  if (end_columns == nullptr) return true;

  if (!date_end(record, *end_columns, start, end) || !read_coordinate(record, *end_columns, end, row.end, &row.start))
    return false;
  if (all_day) remarks_.add(Remark::all_day, record.text);
  if (end.kind == ValueKind::date && row.start == row.end && !table_.options.ends && table_.gap.mantissa == 0) {
    remarks_.add(Remark::same_day, record.text);
  }
  return true;
}

// Calendars export such an event with its two dates and no times.
bool RowReader::lasts_all_day(const Record& record) const {
  return columns_.start.day && columns_.end && columns_.end->day && !end_is_open_ && !columns_.start.is_whole_day() &&
         !columns_.end->is_whole_day() && is_empty_cell(cell(record, columns_.start.column)) &&
         is_empty_cell(cell(record, columns_.end->column));
}

// As far as the endpoint's own cells tell: a time of day is not yet on its day.
bool RowReader::read_written_time(const Record& record, const Endpoint& endpoint, Side side, Value& time) {
  if (endpoint.is_whole_day()) return read_day(record, endpoint.day, time);
  std::string_view text = cell(record, endpoint.column);
  if (columns_.in_meeting_patterns) {
    if (!pattern_) return fail(record, endpoint.column, "has no weekdays with times, such as MWF 9:00-9:50");
    text = side == Side::start ? pattern_->times.start : pattern_->times.end;
  } else if (columns_.is_range) {
    const std::optional<Range> range = split_range(value_text(text, scratch_));
    if (!range) return fail(record, endpoint.column, "is not a range of times such as 8:30-9:30");
    text = side == Side::start ? range->start : range->end;
  }
  if (endpoint.unix_exponent) {
    time = scaled(cells_.number(text), {1, *endpoint.unix_exponent});
    time.kind = ValueKind::instant;
  } else {
    time = cells_.time(text, endpoint.clock);
  }
  if (!accept_time(record, endpoint.column, time)) return false;
  // No timetable is likely to have both 09:00 and 1:02:03, but a recording is.
  if (columns_.has_short_clocks && text.size() > 5 && time.amount < Decimal{half_day / 2, 0} &&
      is_clock_with_seconds(value_text(text, scratch_)))
    remarks_.add(Remark::mixed_clocks, record.text);

  for (const auto& [column, unit] : {std::pair(endpoint.minute, seconds_per_minute), std::pair(endpoint.second, 1)}) {
    if (!column) continue;
    const Value count = cells_.number(cell(record, *column));
    if (!accept(record, *column, count)) return false;
    if (count.amount.mantissa < 0 || count.amount >= Decimal{60, 0})
      return fail(record, *column, "is not from 0 to 59");
    time = later_by(time, scaled(count, {unit, 0}).amount);
  }
  return true;
}

// In "1:00 to 2:30 PM" the PM is meant for both. A time without one is moved by 12 hours if the row then lasts less.
void RowReader::share_half_of_day(const Record& record, Value& start, Value& end) {
  if (!start.twelve_hour && !end.twelve_hour && !columns_.twelve_hour) return;
  if ((start.twelve_hour && end.twelve_hour) || start.kind == ValueKind::date || end.kind == ValueKind::date) return;
  Value& bare = start.twelve_hour ? end : start;
  Sum hour = whole_seconds_of(bare) / seconds_per_hour;
  if (bare.kind != ValueKind::time_of_day)
    hour = (whole_seconds_of(bare) - midnight_of(bare.amount).mantissa) / seconds_per_hour;
  if (hour < 1 || hour > 12) return;
  if (!start.twelve_hour && !end.twelve_hour) {
    constexpr int first_usual_hour = 8;  // earlier than this, the afternoon is as likely
    if (hour < first_usual_hour) remarks_.add(Remark::no_half_of_day, record.text);
    return;
  }

  const Sum shift = hour == 12 ? -half_day : half_day;
  Sum length = whole_seconds_of(end) - whole_seconds_of(start) + (start.twelve_hour ? shift : -shift);
  if (start.kind == ValueKind::time_of_day || end.kind == ValueKind::time_of_day)
    length = (length % seconds_per_day + seconds_per_day) % seconds_per_day;
  if (length <= 0 || length >= half_day) return;
  bare = later_by(bare, {shift, 0});
  if (!columns_.is_range) remarks_.add(Remark::shared_half_of_day, record.text);
}

// A pattern's own dates count before those of other columns, which may be the whole term's.
bool RowReader::read_meeting_dates(const Record& record, Value& start, Value& end) {
  const std::size_t column = columns_.start.column;
  if (!pattern_ || !pattern_->dates) return true;
  const auto put_on = [&](std::string_view date, Value& time) {
    const Value day = cells_.time(date);
    time = later_by({.amount = day.amount, .kind = ValueKind::local_time}, time.amount);
    return accept(record, column, day);
  };
  if (end.amount < start.amount) {
    end = later_by(end, one_day);
    remarks_.add(Remark::overnight, record.text);
  }
  return put_on(pattern_->dates->start, start) && put_on(pattern_->dates->end, end);
}

bool RowReader::read_day(const Record& record, const DayColumns& columns, Value& day) {
  if (columns.date) {
    day = cells_.time_or_day_number(cell(record, *columns.date));
  } else {
    const auto part = [&](MaybeColumn column) { return column ? content(cell(record, *column)) : "1"; };
    day = date_from_parts(part(columns.year), part(columns.month), part(columns.day));
  }
  return accept_time(record, columns.finest(), day);
}

bool RowReader::put_on_day(const Record& record, const DayColumns& columns, Value& time) {
  Value day;
  if (!read_day(record, columns, day)) return false;
  // Spreadsheets and data frames write a day as its midnight.
  const bool is_day =
      day.kind == ValueKind::date || (day.kind == ValueKind::local_time && day.amount == midnight_of(day.amount));
  time = later_by({.amount = day.amount, .kind = ValueKind::local_time}, time.amount);
  return is_day || fail(record, columns.finest(), "is not a day");
}

bool RowReader::date_start(const Record& record, Value& start) {
  if (start.kind == ValueKind::time_of_day && columns_.start.day) return put_on_day(record, columns_.start.day, start);
  const bool dateless = table_.kind == ValueKind::time_of_day;
  return (start.kind == ValueKind::time_of_day) == dateless ||
         fail(record, columns_.start.column,
              dateless ? "has a date, unlike other starts" : "has no date, unlike other starts");
}

bool RowReader::date_end(const Record& record, const Endpoint& endpoint, const Value& start, Value& end) {
  if (end.kind != ValueKind::time_of_day) {
    return start.kind != ValueKind::time_of_day ||
           fail(record, endpoint.column, "has a date, but the start has none (see --date)");
  }
  if (endpoint.day && !is_empty_cell(cell(record, endpoint.day.finest()))) return put_on_day(record, endpoint.day, end);
  if (lasts_all_day(record)) return fail(record, endpoint.day.finest(), "");
  if (start.kind == ValueKind::instant) return fail(record, endpoint.column, "has no date");

  // A start such as 25:10 belongs to the day in its date column, and so does its end.
  Value day{.amount = start.kind == ValueKind::time_of_day ? Decimal{} : midnight_of(start.amount)};
  if (Value written; columns_.start.day && read_day(record, columns_.start.day, written))
    day.amount = midnight_of(written.amount);
  day.kind = start.kind;
  end = later_by(day, end.amount);
  if (end.amount < start.amount) {
    end = later_by(end, one_day);
    remarks_.add(Remark::overnight, record.text);
  }
  return true;
}

bool RowReader::read_coordinate(const Record& record, const Endpoint& endpoint, const Value& time, Decimal& into,
                                const Decimal* not_before) {
  const TimeZone* zone = cells_.default_zone();
  if (endpoint.zone && time.kind != ValueKind::instant) {
    zone = cells_.zone(cell(record, *endpoint.zone));
    if (zone == nullptr) {
      return fail(record, *endpoint.zone,
                  "is not a zone such as Europe/Berlin or +02:00, nor letters that --timezone's zone uses");
    }
  }
  into = cells_.coordinate(record, time, zone, not_before);
  return accept(record, endpoint.column, time);
}

// Two nights from 15:00 end at 15:00, even if one of them has 25 hours.
void RowReader::end_on_local_clock(const Record& record, Row& row) {
  const TimeZone* const zone =
      columns_.start.zone ? cells_.zone(cell(record, *columns_.start.zone)) : cells_.default_zone();
  const Decimal length = subtract(row.end, row.start).value_or(Decimal{});
  if (zone == nullptr || length.mantissa == 0 || length != midnight_of(length)) return;
  const Decimal end = zone->to_instant(later_by({.amount = zone->to_local(row.start)}, length).amount).instant;
  if (end != row.end) remarks_.add(Remark::days_across_clock_change, record.text);
  row.end = end;
}

Value RowReader::read_open_end() {
  const std::string& when = table_.options.open_ends;
  if (same_word(when, "never")) return {.amount = never};
  const bool numbers = table_.kind == ValueKind::number;
  Value end = numbers ? parse_number(when, DecimalMark::point) : cells_.time_or_day_number(when);
  if (!end && numbers) end = cells_.number(when);
  if (end && !numbers && (end.kind == ValueKind::time_of_day) != (table_.kind == ValueKind::time_of_day)) {
    end.fault = end.kind == ValueKind::time_of_day ? "has no date, unlike the rows" : "has a date, unlike the rows";
  }
  if (end && !table_.zone && (end.kind == ValueKind::instant) != (table_.kind == ValueKind::instant)) {
    end.fault = "and the rows' times do not both have an offset from UTC; add --timezone";
  }
  if (end) return end;
  throw BadInput(
      fmt::format("--open-ends takes never, or an end like the file's own: {} {}", in_quotes(when), end.fault));
}

}  // namespace ifvs::io
