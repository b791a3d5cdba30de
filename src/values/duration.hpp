// Lengths of time: 15m, 1h 30min, 2 days, 1:30, 01:30:00, 1-02:00:00, 2 days 03:00:00, PT1H30M.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "values/number.hpp"
#include "values/value.hpp"

namespace ifvs {

// What a clock of two numbers, such as 30:00, counts.
enum class ShortClock : std::uint8_t { hours_minutes, minutes_seconds };

// In seconds. A bare number is a fault here; months and years are too, as they have no fixed length.
[[nodiscard]] Value parse_duration(std::string_view cell, DecimalMark mark,
                                   ShortClock short_clock = ShortClock::hours_minutes);

// Such as 30:00, and nothing more.
[[nodiscard]] bool is_short_clock(std::string_view cell);

// Such as 1:02:03, 1-00:00:00 or 04:15.500. A program that prints these means minutes and seconds by 30:00.
[[nodiscard]] bool is_clock_with_seconds(std::string_view cell);

// The seconds in a unit such as "min" or "nights". Months and years have no fixed length.
[[nodiscard]] std::optional<Decimal> seconds_in(std::string_view unit);

}  // namespace ifvs
