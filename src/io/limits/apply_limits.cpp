#include "io/limits/apply_limits.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>
#include <map>
#include <utility>
#include <vector>

#include "values/time.hpp"

namespace ifvs::io {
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

void note_next_day(const LimitsFile& file, const Problem& problem, Notes& notes) {
  const Coordinates& rows = problem.coordinates;
  if (rows.kind != ValueKind::time_of_day || rows.end.empty() || rows.value(std::ranges::max(rows.end)) <= one_day)
    return;
  if (std::ranges::any_of(file.lines(), [](const LimitLine& line) { return line.period.end > one_day; })) return;
  notes.push_back(file.name +
                  ": some rows run past midnight, and no period does; for 02:00 on the next day, write 26:00");
}

// The days on which a period ends and no other holds, where it seems meant to include them: the next period starts a
// day later, or it runs from the first of a month to the last.
std::vector<Decimal> last_days_left_out(const LimitsFile& file, ValueKind kind) {
  std::map<std::vector<std::string>, std::vector<std::pair<Decimal, Decimal>>> by_group;
  for (const LimitLine& line : file.lines()) {
    const auto& [start, end, is_day] = line.period;
    if (start && start != end) by_group[line.group].emplace_back(*start, end.value_or(never));
  }
  const auto is_first_of_month = [&](const Decimal& at) {
    return kind != ValueKind::instant && at == midnight_of(at) && format_time(at, ValueKind::date).ends_with("-01");
  };
  std::vector<Decimal> days;
  for (auto& [group, periods] : by_group) {
    std::ranges::sort(periods);
    Decimal reach = periods.front().second;
    for (std::size_t i = 0; i < periods.size() && reach != never; ++i) {
      const auto& [start, end] = periods[i];
      reach = std::max(reach, end);
      const Decimal next_start = i + 1 < periods.size() ? periods[i + 1].first : never;
      if (end != reach || end == never || next_start <= end) continue;
      const Decimal next_day = later_by({.amount = end}, one_day).amount;
      if (next_start == next_day || (is_first_of_month(start) && is_first_of_month(next_day))) days.push_back(end);
    }
  }
  std::ranges::sort(days);
  return days;
}

void note_last_days(const LimitsFile& file, const Problem& problem, Notes& notes) {
  const Coordinates& rows = problem.coordinates;
  if (problem.ends == Ends::closed || rows.kind == ValueKind::number || rows.kind == ValueKind::time_of_day) return;
  const std::vector<Decimal> days = last_days_left_out(file, rows.kind);
  for (std::size_t i = 0; i < problem.size() && !days.empty(); ++i) {
    const auto day = std::ranges::upper_bound(days, subtract(rows.value(rows.start[i]), one_day).value_or(never));
    if (day == days.end() || *day >= rows.value(rows.end[i])) continue;
    notes.push_back(fmt::format(
        "{}: a period ends as {} begins, so it leaves that day out; to include its last day, end a period on the next",
        file.name, format_time(*day, rows.kind == ValueKind::instant ? rows.kind : ValueKind::date)));
    return;
  }
}

// The periods follow the rows, each as an interval. A missing end takes the value of the other.
void add_periods(const LimitsFile& file, Problem& problem) {
  const Coordinates& given = problem.coordinates;
  DecimalColumn starts;
  DecimalColumn ends;
  std::vector<std::size_t> endless;
  if (given.ranked.empty() && given.exponent == 0) {
    starts.append(given.start);
    ends.append(given.end);
  }
  const auto add = [&](const Decimal& start, const Decimal& end) {  // 7.0 is a whole number too
    starts.push_back(start.exponent < 0 ? normalized(start) : start);
    ends.push_back(end.exponent < 0 ? normalized(end) : end);
  };
  for (std::size_t i = starts.size(); i < problem.size(); ++i)
    add(given.value(given.start[i]), given.value(given.end[i]));
  for (std::size_t i = 0; problem.never && i < problem.size(); ++i) {
    if (given.end[i] == problem.never) endless.push_back(i);
  }
  for (const LimitLine& line : file.lines()) {
    const auto& [start, end, is_day] = line.period;
    if (start || end) add(start.value_or(end.value_or(Decimal{})), end.value_or(start.value_or(Decimal{})));
  }
  end_after_all(endless, ends, given.kind);
  problem.coordinates = problem.ends == Ends::closed ? to_closed_points(starts, std::move(ends), given.kind)
                                                     : to_coordinates(std::move(starts), std::move(ends), given.kind);
  if (!endless.empty()) problem.never = problem.coordinates.end[endless.front()];
}

}  // namespace

void apply_limits(LimitsFile& file, Problem& problem, Notes& notes) {
  const std::size_t rows = problem.size();
  for (const LimitLine& line : file.lines()) problem.refine_demands(line.count);
  std::vector<Limit> lines = file.outline(problem.demand_exponent);
  const bool has_periods = std::ranges::any_of(lines, [](const Limit& line) { return line.start || line.end; });
  if (has_periods) {
    note_next_day(file, problem, notes);
    note_last_days(file, problem, notes);
  }
  if (has_periods || (problem.ends == Ends::closed && rows > 0)) add_periods(file, problem);

  Coordinates& coordinates = problem.coordinates;
  for (std::size_t line = 0, period = rows; line < lines.size(); ++line) {
    Limit& limit = lines[line];
    const bool stops_short = file.lines()[line].period.is_day && problem.ends == Ends::closed;  // of the next midnight
    if (limit.start) limit.start = coordinates.start[period];
    if (limit.end) limit.end = coordinates.end[period] - Coordinate{stops_short};
    period += std::size_t{limit.start || limit.end};
    if (limit.group) limit.group = static_cast<Group>(problem.group_names.size());  // no row's, until one matches
  }
  coordinates.start.resize(rows);
  coordinates.end.resize(rows);

  problem.limits = lines;
  for (std::size_t line = 0; line < lines.size(); ++line) problem.limit_numbers.push_back(line + 1);
  for (Group group = 0; group < problem.group_names.size(); ++group) {
    for (const std::size_t line : file.match_group(problem.group_names[group])) {
      const bool is_taken = problem.limits[line].group != lines[line].group;
      if (is_taken) problem.limit_numbers.push_back(line + 1);
      (is_taken ? problem.limits.emplace_back(lines[line]) : problem.limits[line]).group = group;
    }
  }
  file.note_unmatched(notes);
}

}  // namespace ifvs::io
