// Days and times of day that are written as plain numbers. Only the columns beside them show what they are.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "values/value.hpp"

namespace ifvs {

enum class ClockStyle : std::uint8_t {
  usual,          // no number is a time of day
  hours,          // 9 and 9.30
  decimal_hours,  // 9 and 9.5
  packed,         // 0930, and 5 for five past midnight
  day_fraction,   // 0.375, as a spreadsheet holds 09:00
  dummy_day,      // 1899-12-30 09:30
  stopwatch,      // 30:00 is half an hour, as in a recording
};

// Seconds from midnight; nothing if the cell is not such a time.
[[nodiscard]] std::optional<int> clock_number(std::string_view cell, ClockStyle clock);

// 20250130, from the years 1900 to 2199.
[[nodiscard]] std::optional<Value> compact_date(std::string_view cell);

// A spreadsheet's count of days, from 1954 to 2119, such as 45687. A fraction is the time of day, to the second.
[[nodiscard]] std::optional<Value> serial_date(std::string_view cell);

// Either of those.
[[nodiscard]] std::optional<Value> day_number(std::string_view cell);

// A year of four digits or two, a month by its number or its English name, and a day of the month.
[[nodiscard]] Value date_from_parts(std::string_view year, std::string_view month, std::string_view day);

// If the number could count seconds from 1970 to a time from 1990 to 2100, 0. For milliseconds -3, and so on to -9.
[[nodiscard]] std::optional<int> unix_time_exponent(const Decimal& number);

}  // namespace ifvs
