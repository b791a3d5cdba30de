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
#include "io/table/coordinates.hpp"
#include "model/weights.hpp"
#include "result/result.hpp"

namespace ifvs::io {

// Joins the cells of several group columns into one name.
inline constexpr char group_separator = '\x1F';

[[nodiscard]] std::string shown_group(std::string_view name);

// "Interval i" is an index from 0, as in the library. "Row" is the user's number: from 1, omitted rows included.
struct Problem {
  std::string name;  // of the file, printable
  Ends ends = Ends::closed;
  Coordinates coordinates;
  Decimal gap;  // already added to every end
  Weights weights;
  std::vector<Group> groups;  // empty if there is one timeline
  NameTable group_names;
  std::vector<std::uint8_t> pinned;  // empty if there is no such column
  RowNumbers rows;

  // Each is empty if there is no such column.
  std::vector<Demand> demands{};
  std::vector<Link> links{};
  std::vector<std::uint8_t> days{};          // of each row: a bit for each, from Monday
  int demand_exponent = 0;                   // demands and limits count units of 10^this
  std::shared_ptr<const Problem> written{};  // once the intervals are the rows' meetings: the rows themselves
  std::optional<Coordinate> never{};         // the end that stands for --open-ends never: later than all else

  // Each line of a file of caps or floors, and then copies of those that name several groups; and the line's number.
  std::vector<Limit> limits{};
  std::vector<std::size_t> limit_numbers{};

  std::function<std::string(std::size_t)> id_of_row;  // null if there are no ids; for one thread at a time

  [[nodiscard]] std::size_t size() const { return coordinates.start.size(); }

  [[nodiscard]] std::size_t row_count() const { return as_written().size(); }
  [[nodiscard]] const Problem& as_written() const { return written ? *written : *this; }
  [[nodiscard]] std::string load_text(Sum load) const { return to_string(Decimal{load, demand_exponent}); }

  // Makes the unit of the demands fine enough for this limit too. Throws BadInput if they would not fit.
  void refine_demands(const Decimal& limit);

  // Views, valid while the problem is.
  [[nodiscard]] Intervals intervals() const;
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

// As counts of 10^exponent, which is no coarser than their own unit. Throws BadInput if they are too many.
[[nodiscard]] std::vector<Demand> to_demands(DecimalColumn values, int exponent, const std::string& file);

}  // namespace ifvs::io
