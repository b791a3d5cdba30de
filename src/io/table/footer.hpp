// What stands under a table: totals, and lines such as "Generated on Monday".
#pragma once

#include "base/decimal_column.hpp"
#include "io/table/scanner.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

// For a record that cannot be read as a row. It is part of the footer if no row follows, and it is labelled as totals
// or is prose that is set apart from the rows by totals or a blank line.
[[nodiscard]] bool is_footer(const Table& table, const Record& record);

// For a last row that is labelled as totals and can be read. As "total" may also be a real id, it is the values that
// give totals away: the sums of their columns, or the earliest start and the latest end with the sum of the weights.
[[nodiscard]] bool ends_with_totals(const DecimalColumn& starts, const DecimalColumn& ends,
                                    const DecimalColumn& weights);

}  // namespace ifvs::io
