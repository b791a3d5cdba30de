// Finds the column whose name says that it is the start, or the end.
//
// Each column with such a name gets a score for what it holds. The highest score wins, and among equals the name that
// fits best. From the highest:
//
//     a time, as the end of a start that is a time          dropoff_datetime
//     a number or a time, under a name that says no more    start, Start Time, end_s
//     a time, with the word among others                    scheduled_start_of_shift
//     a number, with the word among others                  start_station_id
//     digits that cannot be read, for an error at their row
//
// Words, such as the towns of a journey's "from" and "to", get none. Nor does a number with the word among others, in a
// table that has a time under a synonym, such as "opened".
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "io/guess/column_picker.hpp"
#include "io/table/columns.hpp"

namespace ifvs::io {

// Is it a group, a link or the weekdays, and so no time?
[[nodiscard]] bool is_label(const Columns& columns, std::size_t column);

// Nothing if no column scores. Where several times tie, the user is asked, unless they are mere synonyms.
[[nodiscard]] std::optional<Endpoint> best_named_time(const ColumnPicker& picker, const Columns& columns, Role role,
                                                      Fit least, const std::optional<Endpoint>& start = std::nullopt);

// The whole times that these columns are parts of, each once.
[[nodiscard]] std::vector<Endpoint> distinct_times(const ColumnPicker& picker, const ColumnPicker::Candidates& columns);

}  // namespace ifvs::io
