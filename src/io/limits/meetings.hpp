// Makes the rows of a weekly timetable into their meetings, which are linked. See formulation/meetings.hpp.
#pragma once

#include <cstdint>
#include <vector>

#include "io/source/errors.hpp"
#include "io/table/problem.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// Meetings follow the clocks of the table's zone, if it has one.
void set_to_local_clocks(const Table& table, Problem& problem);

// Returns each meeting's weekday if the rows have no dates, and else nothing.
[[nodiscard]] std::vector<std::uint8_t> expand_meetings(const Table& table, Problem& problem, Notes& notes);

// Does set_weekdays_apart(), and names the new groups.
void group_by_weekday(const std::vector<std::uint8_t>& weekday, Problem& problem);

}  // namespace ifvs::io
