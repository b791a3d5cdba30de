// Decides which column holds what, from the options, the names and the first rows. Where none or several fit, it throws
// BadInput with the list of columns and the option to type.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "io/guess/column_picker.hpp"
#include "io/source/text.hpp"
#include "io/table/columns.hpp"

namespace ifvs::io {

// `zone_column` is one that --timezone names.
[[nodiscard]] Columns choose_columns(const ColumnPicker& picker, MaybeColumn zone_column);

// The steps of that, each in the file of its name.

// Sets the start, and the end or the duration. The groups must be set.
void choose_endpoints(const ColumnPicker& picker, Columns& columns);

// Gives them their days and their clocks, and sets their kind.
void choose_endpoint_kinds(const ColumnPicker& picker, Columns& columns);

// Sets the start and the end if the cells of --days hold them. False if they do not.
[[nodiscard]] bool choose_meeting_patterns(const ColumnPicker& picker, Columns& columns);

// Finds what the starts and ends look like: whether numbers seem to be times, and which values are placeholders.
void survey_endpoints(const ColumnPicker& picker, Columns& columns);

// A column or a formula, with how to read each of its columns. Nothing if there is no choice.
[[nodiscard]] std::optional<Formula> choose_formula(const ColumnPicker& picker, const std::string& choice,
                                                    std::string_view option);
[[nodiscard]] Formula formula_of(const ColumnPicker& picker, std::size_t column);

// Gives the duration its unit, and reads a start that is a bare number as the time that this shows it to be.
void choose_duration_units(const ColumnPicker& picker, Columns& columns);

// Sets the tests of --where, and finds Slurm's job steps and the columns of statuses.
void choose_row_tests(const ColumnPicker& picker, Columns& columns);
[[nodiscard]] RowMatch choose_match(const ColumnPicker& picker, const std::string& text);

// The checks that follow it.

// Stops, or notes, where a column that bears on time is left out.
void account_for_unused_columns(const ColumnPicker& picker, const Columns& columns);

// Notes where a default was taken, though the file suggests otherwise.
void note_doubtful_defaults(const ColumnPicker& picker, const Columns& columns);

// GFF lets a feature cross the origin of a circular sequence by ending past its length.
void note_circular_features(const Text& text, const Layout& layout, Notes& notes);

}  // namespace ifvs::io
