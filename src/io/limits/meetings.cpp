#include "io/limits/meetings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <memory>

#include "base/weekdays.hpp"
#include "model/meetings.hpp"
#include "values/time.hpp"

namespace ifvs::io {
namespace {

[[noreturn]] void refuse_days(const Problem& problem, std::string_view reason) {
  throw BadInput(fmt::format("{}: --days {}", problem.name, reason));
}

Coordinate as_coordinate(const Problem& problem, const Decimal& seconds) {
  const Sum units = in_units(seconds, problem.coordinates.exponent).value_or(max_total_weight);
  if (!problem.coordinates.counts_units() || units != static_cast<Coordinate>(units))
    refuse_days(problem, "cannot take times with so many digits; round them");
  return static_cast<Coordinate>(units);
}

template <class Convert>
void convert_times(Problem& problem, const Convert& convert) {
  Coordinates& times = problem.coordinates;
  for (std::vector<Coordinate>* const column : {&times.start, &times.end}) {
    for (Coordinate& at : *column) at = as_coordinate(problem, convert(times.value(at)));
  }
}

// A later meeting has its row's value.
template <class T>
void repeat(std::vector<T>& column, const Meetings& meetings) {
  for (std::size_t i = column.size(); i > 0 && i < meetings.row.size(); ++i) column.push_back(column[meetings.row[i]]);
}

void link_meetings(Problem& problem, const Meetings& meetings) {
  const std::size_t rows = problem.row_count();
  problem.links.resize(rows, no_link);
  Link next = rows == 0 ? 1 : std::ranges::max(problem.links) + 1;
  for (Link& link : problem.links) link = link == no_link ? next++ : link;
  problem.demands.resize(rows, 1);
  for (const std::size_t row : meetings.never_meet) problem.demands[row] = 0;
  repeat(problem.links, meetings);
  repeat(problem.demands, meetings);
  repeat(problem.groups, meetings);
  repeat(problem.pinned, meetings);

  Weights& weights = problem.weights;
  if (weights.all_one()) weights.narrow.assign(rows, 1);
  weights.wide.empty() ? weights.narrow.resize(meetings.row.size(), 0) : weights.wide.resize(meetings.row.size(), 0);
}

// Every meeting's length, but a row with dates has just been weighed by the whole of its term.
void weigh_by_meetings(Problem& problem, const Meetings& meetings, Coordinate gap) {
  problem.weights = {};
  problem.weights.exponent = problem.coordinates.exponent;
  problem.weights.wide.resize(problem.size());
  for (std::size_t i = 0; i < meetings.row.size(); ++i)
    problem.weights.wide[meetings.row[i]] += std::max<Sum>(Sum{meetings.end[i]} - meetings.start[i] - gap, 0);
}

}  // namespace

std::vector<std::uint8_t> expand_meetings(const Table& table, Problem& problem, Notes& notes) {
  const ValueKind kind = table.kind;
  const bool has_dates = kind != ValueKind::number && kind != ValueKind::time_of_day;
  if (!table.options.open_ends.empty()) refuse_days(problem, "needs the end of every row, so it takes no --open-ends");
  if (kind == ValueKind::instant && (!table.zone || table.columns.start.zone))
    refuse_days(problem, "needs the one zone whose clocks the meetings follow; name it with --timezone");

  const Problem written = problem;
  if (kind == ValueKind::instant) convert_times(problem, [&](const Decimal& at) { return table.zone->to_local(at); });
  const Coordinate gap = has_dates ? as_coordinate(problem, table.gap) : 0;
  Meetings meetings = list_meetings({.start = problem.coordinates.start,
                                     .end = problem.coordinates.end,
                                     .days = problem.days,
                                     .ends = problem.ends,
                                     .day = kind == ValueKind::number ? 0 : as_coordinate(problem, one_day),
                                     .has_dates = has_dates,
                                     .gap = gap});
  if (!meetings.never_meet.empty()) {
    const std::size_t more = meetings.never_meet.size() - 1;
    notes.push_back(fmt::format("{}: {}{} never meets, as none of its days lies between its start and its end",
                                problem.name, problem.describe(meetings.never_meet.front()),
                                more > 0 ? fmt::format(" (and {} more)", more) : ""));
  }
  if (has_dates && table.options.weight_by_length) weigh_by_meetings(problem, meetings, gap);
  const auto as_written = std::make_shared<Problem>(written);
  as_written->weights = problem.weights;
  problem.written = as_written;

  link_meetings(problem, meetings);
  problem.rows.first_repeat = problem.size();
  problem.rows.repeated.assign(meetings.row.begin() + std::ssize(problem.days), meetings.row.end());
  problem.coordinates.start = std::move(meetings.start);
  problem.coordinates.end = std::move(meetings.end);
  if (kind == ValueKind::instant) {
    convert_times(problem, [&](const Decimal& local) { return table.zone->to_instant(local).instant; });
    Coordinates& times = problem.coordinates;  // a start in the hour that the clocks skip may now follow its end
    std::ranges::transform(times.start, times.end, times.end.begin(), std::ranges::max);
  }
  return has_dates ? std::vector<std::uint8_t>() : std::move(meetings.weekday);
}

void set_weekdays_apart(const std::vector<std::uint8_t>& weekday, Problem& problem) {
  if (weekday.empty()) return;
  const bool had_groups = !problem.groups.empty();
  problem.groups.resize(problem.size(), 0);
  NameTable names;
  std::map<Group, std::vector<Group>> timelines;
  for (std::size_t i = 0; i < problem.size(); ++i) {
    Group& group = problem.groups[i];
    const std::string name = had_groups ? std::string(problem.group_names[group]) + group_separator : "";
    const std::size_t known = names.size();
    const Group timeline = names.add(name + std::string(weekday_names[weekday[i]]));
    if (timeline == known) timelines[group].push_back(timeline);
    group = timeline;
  }
  problem.group_names = std::move(names);

  for (std::size_t line = 0, lines = problem.limits.size(); line < lines; ++line) {
    const std::optional<Group> group = problem.limits[line].group;
    if (!group) continue;
    problem.limits[line].group = static_cast<Group>(problem.group_names.size());  // no row's
    for (const Group timeline : timelines[*group]) {
      problem.limits.push_back(problem.limits[line]);
      problem.limits.back().group = timeline;
      problem.limit_numbers.push_back(problem.limit_numbers[line]);
    }
  }
}

}  // namespace ifvs::io
