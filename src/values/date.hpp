// The date within a cell: 2024-01-05, 5/1/24, 5th of January 2024, Jan 5, 2024, 2024年1月5日, 2024-W01-5,
// 2024-005.
#pragma once

#include <chrono>
#include <optional>
#include <string_view>

#include "base/text_cursor.hpp"
#include "values/time.hpp"

namespace ifvs {

// As written, so it need not exist.
struct Date {
  std::optional<int> year{};  // none in "Jan 5", which ctime follows with the time and only then the year
  int month = 1;
  int day = 1;
  bool month_only = false;
  bool by_order = false;     // the DateOrder told which number is which
  std::string_view fault{};  // it has the shape of a date, but cannot be read as one
};

[[nodiscard]] std::optional<Date> take_date(TextCursor& in, DateOrder order);

// January or Jan, as its number from 1.
[[nodiscard]] std::optional<int> take_month_name(TextCursor& in);

// Friday, Fri, Fri. or (Fri)
[[nodiscard]] std::optional<std::chrono::weekday> take_weekday(TextCursor& in);

// Nothing if the calendar has no such day. The numbers are of four, two and two digits at most.
[[nodiscard]] inline std::optional<std::chrono::sys_days> find_day(int year, int month, int day) {
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (year < 1 || !date.ok()) return std::nullopt;
  return date;
}

}  // namespace ifvs
