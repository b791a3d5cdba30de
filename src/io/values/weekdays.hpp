// Weekdays beside times.
#pragma once

#include <string_view>

#include "base/decimal.hpp"
#include "base/weekdays.hpp"

namespace ifvs::io {

// Weekdays and then a range of times, as in "MWF 9:00-9:50".
[[nodiscard]] bool is_weekly_meeting(std::string_view cell);

// Of a local time in seconds from 1970, counted from Monday as 0.
[[nodiscard]] std::size_t weekday_of(const Decimal& seconds);

}  // namespace ifvs::io
