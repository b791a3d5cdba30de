// What was read: intervals for the library, and all that is needed to speak of them in the user's own terms.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/intervals.hpp>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/name_table.hpp"
#include "formulation/formulation.hpp"
#include "formulation/limit_lines.hpp"
#include "result/result.hpp"

namespace ifvs::io {

[[nodiscard]] std::string shown_group(std::string_view name);

// "Interval i" is an index from 0, as in the library. "Row" is the user's number: from 1, omitted rows included.
struct Problem : Formulation {
  std::string name;  // of the file, printable
  Decimal gap;       // already added to every end
  NameTable group_names;
  std::vector<std::uint8_t> days;          // of each row, if there is such a column: a bit for each, from Monday
  std::shared_ptr<const Problem> written;  // once the intervals are the rows' meetings: the rows themselves

  std::function<std::string(std::size_t)> id_of_row;  // null if there are no ids; for one thread at a time

  [[nodiscard]] std::size_t row_count() const { return as_written().size(); }
  [[nodiscard]] const Problem& as_written() const { return written ? *written : *this; }
  [[nodiscard]] std::string load_text(Sum load) const { return to_string(Decimal{load, demand_exponent}); }

  // A view, valid while the problem is.
  [[nodiscard]] RowLabels labels() const;

  [[nodiscard]] std::size_t row_of(std::size_t interval) const { return rows.row_of(interval); }

  [[nodiscard]] bool has_ids() const { return id_of_row != nullptr; }

  // These are in UTF-8, but not yet printable.
  [[nodiscard]] std::string id(std::size_t interval) const { return id_of_row(row_of(interval)); }
  [[nodiscard]] std::string group_name(Group group) const;

  // Without the gap. Nothing if it never ends.
  [[nodiscard]] std::optional<Decimal> end_value(std::size_t interval) const;

  // In the file's own units or dates, and the end without the gap.
  [[nodiscard]] std::string start_text(std::size_t interval) const;
  [[nodiscard]] std::string end_text(std::size_t interval) const;

  // For a message: row 3 ("Lee").
  [[nodiscard]] std::string describe(std::size_t interval) const;
};

}  // namespace ifvs::io
