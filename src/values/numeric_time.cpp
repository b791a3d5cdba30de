#include "values/numeric_time.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>

#include "base/text_cursor.hpp"
#include "values/clock.hpp"
#include "values/date.hpp"
#include "values/number.hpp"

namespace ifvs {
namespace {

// A data frame writes 9 as 9.0 in a column with gaps.
std::optional<int> whole_number(std::string_view cell, std::size_t most_digits) {
  TextCursor in(cell);
  const std::optional<int> number = in.take_int(1, most_digits);
  in.take(".0");
  return in.done() ? number : std::nullopt;
}

// Rounded to the second, as such numbers are rarely exact.
std::optional<Sum> seconds_of(std::string_view count, int unit) {
  const Value number =
      parse_number(count, count.find(',') == std::string_view::npos ? DecimalMark::point : DecimalMark::comma);
  const std::optional<Decimal> seconds = number ? multiply(number.amount, {unit, 0}) : std::nullopt;
  return seconds ? in_rounded_units(*seconds, 0) : std::nullopt;
}

Value midnight(int year, int month, int day) {
  const auto found = find_day(year, month, day);
  if (!found) return {.fault = "is a day that does not exist in the row's month and year"};
  return seconds_value(std::chrono::sys_seconds(*found).time_since_epoch().count(), {}, ValueKind::date);
}

}  // namespace

std::optional<int> clock_number(std::string_view cell, ClockStyle clock) {
  if (clock == ClockStyle::usual || clock == ClockStyle::dummy_day || clock == ClockStyle::stopwatch)
    return std::nullopt;
  if (clock == ClockStyle::decimal_hours || clock == ClockStyle::day_fraction) {
    const Sum seconds =
        seconds_of(cell, clock == ClockStyle::day_fraction ? seconds_per_day : seconds_per_hour).value_or(-1);
    return seconds >= 0 && seconds <= seconds_per_day ? std::optional(static_cast<int>(seconds)) : std::nullopt;
  }
  const bool dotted = clock == ClockStyle::hours && cell.size() > 3 && cell[cell.size() - 3] == '.';
  const std::optional<int> whole = whole_number(cell.substr(0, cell.size() - (dotted ? 3 : 0)), 4);
  const std::optional<int> minutes = dotted ? whole_number(cell.substr(cell.size() - 2), 2) : 0;
  if (!whole || !minutes) return std::nullopt;
  const int packed = clock == ClockStyle::hours ? 100 * *whole + *minutes : *whole;
  if (packed > 2400 || packed % 100 >= 60) return std::nullopt;
  return packed / 100 * seconds_per_hour + packed % 100 * seconds_per_minute;
}

std::optional<Value> compact_date(std::string_view cell) {
  const int number = whole_number(cell, 8).value_or(0);
  if (number < 1900'00'00 || number >= 2200'00'00) return std::nullopt;
  const Value day = midnight(number / 10'000, number / 100 % 100, number % 100);
  return day ? std::optional(day) : std::nullopt;
}

std::optional<Value> serial_date(std::string_view cell) {
  constexpr Sum serial_of_1970 = 25'569;
  if (TextCursor(cell).take_digits().size() != 5) return std::nullopt;
  const Sum seconds = seconds_of(cell, seconds_per_day).value_or(0);
  if (seconds / seconds_per_day < 20'000 || seconds / seconds_per_day >= 80'000) return std::nullopt;
  return Value{.amount = {seconds - serial_of_1970 * seconds_per_day, 0},
               .kind = seconds % seconds_per_day == 0 ? ValueKind::date : ValueKind::local_time};
}

std::optional<Value> day_number(std::string_view cell) {
  const std::optional<Value> compact = compact_date(cell);
  return compact ? compact : serial_date(cell);
}

Value date_from_parts(std::string_view year, std::string_view month, std::string_view day) {
  std::optional<int> year_number = whole_number(year, 4);
  if (year_number && *year_number < 100) *year_number += *year_number < 69 ? 2000 : 1900;
  TextCursor name(month);
  std::optional<int> month_number = take_month_name(name);
  name.take('.');
  if (!month_number || !name.done()) month_number = whole_number(month, 2);
  const std::optional<int> day_of_month = whole_number(day, 2);
  if (!year_number || *year_number < 1000) return {.fault = "has no year beside it"};
  if (!month_number) return {.fault = "has no month beside it"};
  if (!day_of_month) return {.fault = "is not a day of the month"};
  return midnight(*year_number, *month_number, *day_of_month);
}

std::optional<int> unix_time_exponent(const Decimal& number) {
  for (const int exponent : {0, -3, -6, -9}) {
    if (number >= Decimal{631'152'000, -exponent} && number < Decimal{4'102'444'800, -exponent}) return exponent;
  }
  return std::nullopt;
}

}  // namespace ifvs
