// A weekly timetable as intervals: one for each meeting of each row.
//
// A row with dates meets at its times of day on each of its weekdays, from its start to its end. A row without dates
// stands for any week. Its meetings keep their coordinates, and each weekday is to be a timeline of its own; what runs
// past midnight goes on in the next day's.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <span>
#include <vector>

#include "formulation/formulation.hpp"

namespace ifvs {

inline constexpr std::size_t max_meetings = 20'000'000;

struct Timetable {
  std::span<const Coordinate> start;
  std::span<const Coordinate> end;
  std::span<const std::uint8_t> days;  // a bit for each, from Monday
  Ends ends = Ends::half_open;
  Coordinate day = 0;      // its length; 0 if the coordinates are plain numbers
  bool has_dates = false;  // so they are local times from 1970
  Coordinate gap = 0;      // that was added to each end
};

// First comes each row's first meeting, so that it has the row's index. The later ones follow, by row.
struct Meetings {
  std::vector<std::size_t> row;
  std::vector<Coordinate> start;
  std::vector<Coordinate> end;
  std::vector<std::uint8_t> weekday;
  std::vector<std::size_t> never_meet;  // rows whose dates hold none of their days; each has a point at its start
};

// Throws InvalidInput beyond max_meetings.
[[nodiscard]] Meetings list_meetings(const Timetable& timetable);

// Makes the problem's intervals the meetings of its rows, linked by row. A row's weight is on its first.
void link_meetings(const Meetings& meetings, Formulation& problem);

struct DayOfGroup {
  Group group = 0;
  std::uint8_t weekday = 0;
};

// Gives each group a timeline for each weekday on which it meets, with the group's limits. Those timelines are the
// groups from now on, and it returns what each stands for.
[[nodiscard]] std::vector<DayOfGroup> set_weekdays_apart(std::span<const std::uint8_t> weekday, Formulation& problem);

}  // namespace ifvs
