// A user's rows and limits as the whole numbers that the solvers take, with what is needed to turn those back.
//
// The program and Python both fill one in, and then take the same steps, in this order: refine_demands(),
// link_meetings(), apply_limits() and set_weekdays_apart(). Each reads only the members that it bears on.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <vector>

#include "formulation/coordinates.hpp"
#include "model/row_numbers.hpp"
#include "model/weights.hpp"

namespace ifvs {

struct Formulation {
  Ends ends = Ends::closed;
  Coordinates coordinates{};
  std::optional<Coordinate> never{};  // the end of the rows that have none: later than all else
  Weights weights{};
  RowNumbers rows{};

  // Each is empty if there is no such column.
  std::vector<Group> groups{};
  std::vector<std::uint8_t> pinned{};
  std::vector<Demand> demands{};
  std::vector<Link> links{};
  int demand_exponent = 0;  // demands and limits count units of 10^this

  // Each line of caps or floors, and then copies of those that name several groups; and the line's number.
  std::vector<Limit> limits{};
  std::vector<std::size_t> limit_numbers{};

  [[nodiscard]] std::size_t size() const { return coordinates.start.size(); }

  // A view, valid while this is.
  [[nodiscard]] Intervals intervals() const;

  // Counts the demands in the unit of their last decimal place. Throws InvalidInput if they do not fit.
  void set_demands(DecimalColumn values);

  // Makes that unit fine enough for this limit too. Throws the same.
  void refine_demands(const Decimal& limit);

  // Gives a line of `limits` one more group. If it has one, below `group_count`, a copy of it gets the new one.
  void extend_limit(std::size_t line, Group group, std::size_t group_count);
};

}  // namespace ifvs
