// The days of the week that a timetable lists: Monday, MWF, TR, TuTh, Mon/Wed, Mon-Fri, weekends.
#pragma once

#include <bitset>
#include <optional>
#include <string_view>

#include "base/decimal.hpp"

namespace ifvs::io {

using Weekdays = std::bitset<7>;  // from Monday

[[nodiscard]] std::optional<Weekdays> parse_weekdays(std::string_view cell);

// Weekdays and then a range of times, as in "MWF 9:00-9:50".
[[nodiscard]] bool is_weekly_meeting(std::string_view cell);

// Of a local time in seconds from 1970, counted from Monday as 0.
[[nodiscard]] std::size_t weekday_of(const Decimal& seconds);

}  // namespace ifvs::io
