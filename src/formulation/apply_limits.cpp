#include "formulation/apply_limits.hpp"

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

namespace ifvs {
namespace {

bool are_whole(const DecimalColumn& values) {
  if (values.is_narrow() && values.exponent() >= 0) return true;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (normalized(values[i]).exponent < 0) return false;
  }
  return true;
}

// Could each be doubled, and followed by another?
bool have_room(const Coordinates& coordinates) {
  constexpr Coordinate most = std::numeric_limits<Coordinate>::max() / 4;
  const auto is_small = [](Coordinate at) { return at > -most && at < most; };
  return coordinates.ranked.empty() && std::ranges::all_of(coordinates.start, is_small) &&
         std::ranges::all_of(coordinates.end, is_small);
}

template <class Change>
void change_each(Coordinates& coordinates, const Change& change) {
  for (std::vector<Coordinate>* const column : {&coordinates.start, &coordinates.end})
    std::ranges::transform(*column, column->begin(), change);
}

Coordinates to_closed_points(const DecimalColumn& starts, DecimalColumn ends, ValueKind kind) {
  const bool whole = are_whole(starts) && are_whole(ends);
  Coordinates points = to_coordinates(starts, ends, kind);
  if (!have_room(points)) {
    DecimalColumn more_starts = starts;
    for (std::size_t i = 0; whole && i < starts.size(); ++i) {  // the point after each end gets a rank too
      more_starts.push_back(add(ends[i], {1, 0}).value_or(ends[i]));
      ends.push_back(more_starts[more_starts.size() - 1]);
    }
    points = to_ranks(more_starts, ends, kind);
    points.start.resize(starts.size());
    points.end.resize(starts.size());
  }

  const auto is_day = [](Coordinate at) { return at % one_day.mantissa == 0; };
  if (!whole) {
    points.spacing = Spacing::halves;
    change_each(points, [](Coordinate at) { return 2 * at; });
  } else if (kind == ValueKind::date && std::ranges::all_of(points.start, is_day) &&
             std::ranges::all_of(points.end, is_day)) {
    points.spacing = Spacing::days;
    change_each(points, [](Coordinate at) { return static_cast<Coordinate>(at / one_day.mantissa); });
  }
  return points;
}

// In the coarsest unit that they allow, as 7.0 is a whole number too.
DecimalColumn values_of(std::vector<Coordinate> column, const Coordinates& scale) {
  if (!scale.ranked.empty()) {
    DecimalColumn values;
    for (const Coordinate at : column) values.push_back(normalized(scale.value(at)));
    return values;
  }
  int exponent = scale.exponent;
  for (; exponent < 0 && std::ranges::all_of(column, [](Coordinate at) { return at % 10 == 0; }); ++exponent) {
    for (Coordinate& at : column) at /= 10;
  }
  return {std::move(column), exponent};
}

// The periods follow the rows, each as an interval. A missing end takes the value of the other.
void add_periods(const LimitLines& given, Formulation& problem) {
  Coordinates& rows = problem.coordinates;
  std::vector<std::size_t> endless;
  for (std::size_t i = 0; problem.never && i < problem.size(); ++i) {
    if (rows.end[i] == problem.never) endless.push_back(i);
  }
  DecimalColumn starts = values_of(std::move(rows.start), rows);
  DecimalColumn ends = values_of(std::move(rows.end), rows);
  for (const LimitLine& line : given.lines()) {
    const auto& [start, end, is_day] = line.period;
    if (!start && !end) continue;
    for (const auto& [column, value] : {std::pair(&starts, start ? *start : *end), {&ends, end ? *end : *start}})
      column->push_back(value.exponent < 0 ? normalized(value) : value);
  }
  end_after_all(endless, ends, rows.kind);
  rows = problem.ends == Ends::closed ? to_closed_points(starts, std::move(ends), rows.kind)
                                      : to_coordinates(std::move(starts), std::move(ends), rows.kind);
  if (!endless.empty()) problem.never = rows.end[endless.front()];
}

}  // namespace

void apply_limits(LimitLines& given, std::size_t group_count, const std::function<std::string_view(Group)>& name_of,
                  Formulation& problem) {
  const std::size_t rows = problem.size();
  for (const LimitLine& line : given.lines()) problem.refine_demands(line.count);
  problem.limits = given.outline(problem.demand_exponent);
  if (given.has_periods() || (problem.ends == Ends::closed && rows > 0)) add_periods(given, problem);

  Coordinates& coordinates = problem.coordinates;
  for (std::size_t line = 0, period = rows; line < problem.limits.size(); ++line) {
    Limit& limit = problem.limits[line];
    const bool stops_short = given.lines()[line].period.is_day && problem.ends == Ends::closed;  // of the next midnight
    if (limit.start) limit.start = coordinates.start[period];
    if (limit.end) limit.end = coordinates.end[period] - Coordinate{stops_short};
    period += std::size_t{limit.start || limit.end};
    if (limit.group) limit.group = static_cast<Group>(group_count);  // no row's, until one matches
    problem.limit_numbers.push_back(line + 1);
  }
  coordinates.start.resize(rows);
  coordinates.end.resize(rows);

  for (Group group = 0; group < group_count; ++group) {
    for (const std::size_t line : given.match_group(name_of(group))) problem.extend_limit(line, group, group_count);
  }
}

}  // namespace ifvs
