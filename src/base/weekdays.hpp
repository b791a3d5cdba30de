// The days of the week that a timetable lists: Monday, MWF, TR, TuTh, Mon/Wed, Mon-Fri, weekends.
#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <string>
#include <string_view>

namespace ifvs {

using Weekdays = std::bitset<7>;  // from Monday

inline constexpr std::array<std::string_view, 7> weekday_names{"Monday", "Tuesday",  "Wednesday", "Thursday",
                                                               "Friday", "Saturday", "Sunday"};

[[nodiscard]] std::optional<Weekdays> parse_weekdays(std::string_view cell);

// Such as "Mon/Wed".
[[nodiscard]] std::string abbreviate(Weekdays days);

}  // namespace ifvs
