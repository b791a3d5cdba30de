#include "io/limits/meetings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <memory>

#include "base/weekdays.hpp"
#include "formulation/meetings.hpp"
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

// Every meeting's length, but a row with dates has just been weighed by the whole of its term.
void weigh_by_meetings(Problem& problem, const Meetings& meetings, Coordinate gap) {
  problem.weights = {};
  problem.weights.exponent = problem.coordinates.exponent;
  problem.weights.wide.resize(problem.size());
  for (std::size_t i = 0; i < meetings.row.size(); ++i)
    problem.weights.wide[meetings.row[i]] += std::max<Sum>(Sum{meetings.end[i]} - meetings.start[i] - gap, 0);
}

}  // namespace

void set_to_local_clocks(const Table& table, Problem& problem) {
  if (table.kind != ValueKind::instant) return;
  if (!table.zone || table.columns.start.zone)
    refuse_days(problem, "needs the one zone whose clocks the meetings follow; name it with --timezone");
  convert_times(problem, [&](const Decimal& at) { return table.zone->to_local(at); });
}

std::vector<std::uint8_t> expand_meetings(const Table& table, Problem& problem, Notes& notes) {
  const ValueKind kind = table.kind;
  const bool has_dates = kind != ValueKind::number && kind != ValueKind::time_of_day;
  if (!table.options.open_ends.empty()) refuse_days(problem, "needs the end of every row, so it takes no --open-ends");

  const Problem written = problem;
  set_to_local_clocks(table, problem);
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

  link_meetings(meetings, problem);
  if (kind == ValueKind::instant) {
    convert_times(problem, [&](const Decimal& local) { return table.zone->to_instant(local).instant; });
    Coordinates& times = problem.coordinates;  // a start in the hour that the clocks skip may now follow its end
    std::ranges::transform(times.start, times.end, times.end.begin(), std::ranges::max);
  }
  return has_dates ? std::vector<std::uint8_t>() : std::move(meetings.weekday);
}

void group_by_weekday(const std::vector<std::uint8_t>& weekday, Problem& problem) {
  if (weekday.empty()) return;
  const bool had_groups = !problem.groups.empty();
  NameTable names;
  for (const auto [group, day] : set_weekdays_apart(weekday, problem)) {
    const std::string name = had_groups ? std::string(problem.group_names[group]) + group_separator : "";
    names.add(name + std::string(weekday_names[day]));
  }
  problem.group_names = std::move(names);
}

}  // namespace ifvs::io
