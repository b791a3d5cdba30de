// Weekdays beside times.
#pragma once

#include <optional>
#include <string_view>

#include "base/decimal.hpp"
#include "base/weekdays.hpp"
#include "values/range.hpp"

namespace ifvs {

// What a timetable says in one cell: "MWF 9:00-9:50 Room 4", or "2026-09-07 - 2026-12-04 | Mon Wed | 9 am - 10 am".
struct MeetingPattern {
  Weekdays days;
  Range times;
  std::optional<Range> dates{};  // the first and the last
  std::string_view fault{};      // as a Value's, if the cell says more than these can hold
};

// Weekdays next to a range of times of day, anywhere in the cell. The ranges view the cell.
[[nodiscard]] std::optional<MeetingPattern> find_meeting_pattern(std::string_view cell);

// Has the cell such a pattern, and not just "Mon 1-3", which could be other things?
[[nodiscard]] bool has_certain_meeting_pattern(std::string_view cell);

// Of a local time in seconds from 1970, counted from Monday as 0.
[[nodiscard]] std::size_t weekday_of(const Decimal& seconds);

}  // namespace ifvs
