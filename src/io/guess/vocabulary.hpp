// The names that people give their columns. Every word that the guesses know is in vocabulary.cpp, as data.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/decimal.hpp"

namespace ifvs::io {

enum class Role : std::uint8_t {
  start,
  end,
  moment,  // a start, in a table that has a duration and nothing called a start
  duration,
  date,
  weight,
  id,
  cap,
  floor,
};

// How well a name suits a role, from worst to best.
enum class Fit : std::uint8_t {
  none,
  synonym,      // "completed_at": other words for it, which have other meanings too
  among_words,  // "start_station"
  as_part,      // "arrival_month"
  decorated,    // "Start Time"
  alone,        // "weight"
};

[[nodiscard]] Fit fit(std::string_view name, Role role);

// The columns whose names suit the role best, if that is at least so well.
[[nodiscard]] std::vector<std::size_t> usual_columns(std::span<const std::string> names, Role role,
                                                     Fit least = Fit::among_words);

// The columns that the user's name means: exactly, or failing that in any case, or failing that in any decoration.
[[nodiscard]] std::vector<std::size_t> named_columns(std::span<const std::string> names, std::string_view wanted);

// The column, from 0, that a choice such as "3" means.
[[nodiscard]] std::optional<std::size_t> numbered_column(std::string_view wanted);

enum class TimePart : std::uint8_t {
  none,
  date,
  year,
  month,
  week,
  day,
  day_of_year,
  time,
  hour,
  minute,
  second,
  weekday,
  zone
};

// "Return Date" is the date of "return", and "arrival_date_year" the year of "arrival". Columns with one subject are
// parts of one time.
struct TimeName {
  std::string subject;
  TimePart part = TimePart::none;
};

[[nodiscard]] TimeName split_time_name(std::string_view name);

enum class Topic : std::uint8_t {
  other_event,   // when the row was made or changed, not when it happens
  days,          // its values are whole days
  meeting_days,  // so M and F are weekdays
  utc,           // its times are UTC, or its numbers are offsets from it
  surely_zone,   // "zone" and "offset" alone have other meanings
  unit,
  months,   // as a unit, which has no fixed length
  arrival,  // comes first for a guest, and last for a flight
  chromosome,
  remark,  // for people, so a file of limits may have it
  status,
  job_id,
  slurm_duration,  // its 30:00 is minutes and seconds
  hours,           // these three as in "(hh:mm)"
  minutes,
  seconds,
};

// Is one of the name's words, or all of them together, on this topic?
[[nodiscard]] bool speaks_of(std::string_view name, Topic topic);

// Of "duration_min" or "nights".
struct TimeUnit {
  std::string_view name;
  Decimal seconds;
};

[[nodiscard]] std::optional<TimeUnit> unit_in_name(std::string_view name);

}  // namespace ifvs::io
