// Reads all the rows of a table, on several threads.
//
// The text is cut into chunks at line breaks, and each is read on the guess that a row begins there. The chunks are
// then joined in order, which shows where the guess was wrong (a quoted cell spanned the cut), and those are read
// again.
#pragma once

#include <functional>
#include <memory>

#include "io/source/errors.hpp"
#include "io/table/problem.hpp"
#include "io/table/row_offsets.hpp"
#include "io/table/table.hpp"

namespace ifvs::io {

struct TableRows {
  Problem problem;
  std::shared_ptr<const RowOffsets> offsets;  // of every row, the omitted ones too
};

// The problem's ids are read from the table when they are asked for.
[[nodiscard]] TableRows read_rows(const std::shared_ptr<const Table>& table,
                                  const std::function<bool(double)>& on_progress, Notes& notes);

}  // namespace ifvs::io
