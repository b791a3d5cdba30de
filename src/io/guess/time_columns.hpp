// Finds the columns that make up one time: a date and its time of day, a year, a month and a day, a zone.
#pragma once

#include <cstddef>
#include <optional>

#include "io/guess/column_picker.hpp"
#include "io/table/columns.hpp"
#include "values/duration.hpp"
#include "values/time.hpp"

namespace ifvs::io {

// Dates, or the midnights that data frames write for them.
[[nodiscard]] bool holds_days(const ColumnProfile& column);

// 20250130, or a spreadsheet's 45687.
[[nodiscard]] bool holds_day_numbers(const ColumnProfile& column);

// Numbers of seconds from 1970, or of a finer unit.
[[nodiscard]] bool holds_unix_times(const ColumnProfile& column);

// What a name such as "lap (mm:ss)" says that 30:00 counts.
[[nodiscard]] std::optional<ShortClock> short_clock_in_name(std::string_view name);

// 1899-12-30 09:30: programs without a type for times of day put them on their calendar's first day.
[[nodiscard]] bool holds_dummy_days(const ColumnProfile& column);

// Written as such, or as numbers under a name that says so.
[[nodiscard]] bool holds_times_of_day(const ColumnProfile& column);

[[nodiscard]] bool holds_ranges(const ColumnProfile& column);
[[nodiscard]] bool holds_zones(const ColumnProfile& column);

// Such as min or hours, under a name such as "unit" or "duration_type".
[[nodiscard]] bool holds_units(const ColumnProfile& column);

// The day that this column holds, or is the year, month or day of. Empty if it is neither.
[[nodiscard]] DayColumns day_at(const ColumnPicker& picker, std::size_t column);

// The whole of the time that this column is a part of.
[[nodiscard]] Endpoint whole_time(const ColumnPicker& picker, std::size_t column);

// Of the time as a whole. Nothing if the first rows have no values there.
[[nodiscard]] std::optional<ValueKind> kind_of(const ColumnPicker& picker, const Endpoint& endpoint);

// Sets how the start's and the end's numbers are times of day, if they are.
void choose_clock_style(const ColumnPicker& picker, Columns& columns);

// `chosen` is a column that --timezone names.
void choose_zones(const ColumnPicker& picker, MaybeColumn chosen, Columns& columns);

// In seconds, roughly as the rows will be read: good enough to compare columns by.
[[nodiscard]] std::optional<Decimal> sample_time(const SampleLine& row, const Endpoint& endpoint, DateOrder order);

}  // namespace ifvs::io
