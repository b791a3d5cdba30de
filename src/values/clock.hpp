// The time of day within a cell: 10:30, 10:30:15.25, 9h30, 9 a.m., noon; after a date also 10.30.15 and 103015.
#pragma once

#include <cstdint>
#include <optional>

#include "base/text_cursor.hpp"
#include "values/value.hpp"

namespace ifvs {

inline constexpr int seconds_per_minute = 60;
inline constexpr int seconds_per_hour = 3600;
inline constexpr int seconds_per_day = 86400;

// Of a second: digits / 10^places, with no zeros at the end.
struct Fraction {
  Sum digits = 0;
  int places = 0;
  bool rounded = false;
};

// A point or a comma, then digits. Zero if there are none.
[[nodiscard]] Fraction take_fraction(TextCursor& in);

// The seconds must be of 12 digits at most, as they are up to the year 9999.
[[nodiscard]] Value seconds_value(std::int64_t seconds, const Fraction& fraction, ValueKind kind);

struct Clock {
  int hour = 0;  // of 24, or more
  int minute = 0;
  std::optional<int> second{};
  Fraction fraction{};
  bool twelve_hour = false;  // it said AM or PM
  bool possible = true;      // 10:75 and 14:00 AM are not

  [[nodiscard]] int whole_seconds() const {
    return hour * seconds_per_hour + minute * seconds_per_minute + second.value_or(0);
  }
};

// The more surely a time comes next, the more spellings can be trusted to be one.
enum class ClockPlace : std::uint8_t {
  anywhere,
  after_date,  // also 10.30, 10-30-15, 1030 and 103015
  after_t,     // also an hour alone, and ISO 8601's fraction of an hour or a minute: 10.5 and 10:30.5
};

[[nodiscard]] std::optional<Clock> take_clock(TextCursor& in, ClockPlace place);

}  // namespace ifvs
