// Makes the rows of a weekly timetable into their meetings, which are linked. See model/meetings.hpp.
#pragma once

#include <cstdint>
#include <vector>

#include "io/source/errors.hpp"
#include "io/table/problem.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// Returns each meeting's weekday if the rows have no dates, and else nothing.
[[nodiscard]] std::vector<std::uint8_t> expand_meetings(const Table& table, Problem& problem, Notes& notes);

// Gives each group a timeline for each weekday, with the group's limits. Call it after apply_limits().
void set_weekdays_apart(const std::vector<std::uint8_t>& weekday, Problem& problem);

}  // namespace ifvs::io
