// What the first starts and ends show of the rest.
#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "base/text_cursor.hpp"
#include "io/guess/choose_columns.hpp"
#include "io/guess/time_columns.hpp"
#include "values/duration.hpp"

namespace ifvs::io {
namespace {

constexpr Sum seconds_per_year = 31'556'952;

// A plain number as the Unix time that it could be.
std::optional<Decimal> sampled_seconds(const SampleLine& row, const Endpoint& endpoint) {
  if (row.kind(endpoint.column) != ValueKind::number || endpoint.day) {
    const std::optional<Decimal> day_first = sample_time(row, endpoint, DateOrder::dmy);
    return day_first ? day_first : sample_time(row, endpoint, DateOrder::mdy);
  }
  const Decimal number = parse_number(row.cells[endpoint.column], DecimalMark::point).amount;
  return Decimal{number.mantissa, number.exponent + unix_time_exponent(number).value_or(0)};
}

struct RealTimes {
  std::vector<Decimal> seconds;  // from 1970, of the starts and ends that could be no placeholders
  bool fill_a_row = false;
};

RealTimes real_times(const ColumnPicker& picker, const Columns& columns) {
  const bool are_numbers = columns.kind == ValueKind::number;
  const Placeholders all{.year_one = true, .unix_zero = true};
  std::vector<Decimal> times;
  bool has_whole_row = false;
  for (const SampleLine& row : picker.rows) {
    const std::size_t before = times.size();
    for (const Endpoint& endpoint : {columns.start, columns.end.value_or(columns.start)}) {
      const std::optional<Decimal> time = sampled_seconds(row, endpoint);
      if (time && !all.include({.amount = *time, .kind = are_numbers ? ValueKind::number : ValueKind::instant}))
        times.push_back(*time);
    }
    has_whole_row = has_whole_row || times.size() == before + 2;
  }
  return {std::move(times), has_whole_row};
}

bool lie_within(const std::vector<Decimal>& times, int first_year, int last_year) {
  return std::ranges::all_of(times, [&](const Decimal& time) {
    return time >= Decimal{(first_year - 1970) * seconds_per_year, 0} &&
           time < Decimal{(last_year + 1 - 1970) * seconds_per_year, 0};
  });
}

// Large numbers of another kind, such as places on a chromosome, are spread more widely than a log's times.
bool seem_unix_times(const std::vector<Decimal>& times) {
  if (times.empty() || !lie_within(times, 1990, 2099)) return false;
  const auto [first, last] = std::ranges::minmax(times);
  return subtract(last, first) < Decimal{10 * seconds_per_year, 0};
}

bool seem_serial_days(const ColumnProfile& starts) {
  const auto is_of_this_century = [](std::string_view cell) {
    return TextCursor(cell).take_digits().size() == 5 && cell.substr(0, 5) >= "36526" && cell.substr(0, 5) < "54790";
  };
  return holds_day_numbers(starts) && (speaks_of(starts.name, Topic::days) || starts.most(is_of_this_century));
}

// 30:00 is hours and minutes, unless a name says otherwise, or it stands beside 1:02:03 and is past a day's hours.
void choose_short_clocks(const ColumnPicker& picker, Columns& columns) {
  bool says_seconds = false;
  bool says_hours = false;
  bool has_seconds = false;
  bool is_past_a_day = false;
  for (const std::size_t column : {columns.start.column, columns.end.value_or(columns.start).column}) {
    const ColumnProfile& clocks = picker[column];
    says_hours = says_hours || short_clock_in_name(clocks.name) == ShortClock::hours_minutes;
    says_seconds = says_seconds || short_clock_in_name(clocks.name) == ShortClock::minutes_seconds;
    for (const std::string_view cell : clocks.cells) {
      has_seconds = has_seconds || is_clock_with_seconds(cell);
      columns.has_short_clocks = columns.has_short_clocks || is_short_clock(cell);
      is_past_a_day = is_past_a_day || (is_short_clock(cell) && TextCursor(cell).take_int(1, 9) > 24);
    }
  }
  const bool is_stopwatch = !says_hours && (says_seconds || (has_seconds && is_past_a_day));
  if (says_hours || is_stopwatch) columns.has_short_clocks = false;
  if (!is_stopwatch) return;
  columns.start.clock = ClockStyle::stopwatch;
  if (columns.end) columns.end->clock = ClockStyle::stopwatch;
  if (!says_seconds) {
    picker.note(
        "times such as 30:00 are read as minutes and seconds, as others are such as 1:02:03; if they are hours and "
        "minutes, add (hh:mm) to the start's name");
  }
}

}  // namespace

void survey_endpoints(const ColumnPicker& picker, Columns& columns) {
  if (picker.layout.format != Format::csv || columns.is_range) return;
  if (columns.kind == ValueKind::time_of_day) return choose_short_clocks(picker, columns);
  const auto [times, fill_a_row] = real_times(picker, columns);
  const bool are_recent = fill_a_row && lie_within(times, 2005, 9999);
  if (columns.kind == ValueKind::number) {
    columns.numbers_seem_times = seem_unix_times(times) || seem_serial_days(picker[columns.start.column]);
    columns.placeholders.unix_zero = are_recent && seem_unix_times(times);
  } else {
    columns.placeholders = {.year_one = lie_within(times, 1000, 9999), .unix_zero = are_recent};
  }
}

}  // namespace ifvs::io
