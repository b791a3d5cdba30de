// What files of caps, floors and resources share: lines with a count and a period, in the terms of the input's rows.
#pragma once

#include <functional>
#include <string>

#include "formulation/limit_lines.hpp"
#include "io/guess/column_picker.hpp"
#include "io/table/cell_reader.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// Reads as the input is read, but for the header.
[[nodiscard]] ReadOptions options_beside(const Table& input);

[[nodiscard]] Text read_text_beside(const Table& input, const std::string& path, const ReadOptions& options,
                                    Notes& notes);

// Among the columns that are not used yet, sets the start, the end and their kind. Returns the column of whole days.
[[nodiscard]] MaybeColumn choose_periods(const ColumnPicker& picker, const Table& input, Columns& columns);

// No line is ever skipped: a bad one throws BadInput.
void for_each_period(const Table& table, MaybeColumn date, const Table& input, Notes& notes,
                     const std::function<void(const Record&, const Period&, CellReader&)>& visit);

// `noun` is cap, floor or count.
[[nodiscard]] Decimal read_count(const Table& table, CellReader& cells, const Record& record, std::size_t column,
                                 std::string_view noun, bool has_demands);

}  // namespace ifvs::io
