#include "formulation/meetings.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <map>
#include <string>
#include <utility>

namespace ifvs {
namespace {

constexpr int days_a_week = 7;

Sum floor_modulo(Sum value, Sum modulus) { return (value % modulus + modulus) % modulus; }

class MeetingLister {
 public:
  explicit MeetingLister(const Timetable& timetable) : timetable_(timetable) {
    const std::size_t rows = timetable.days.size();
    list_ = {.row = std::vector<std::size_t>(rows),
             .start = {timetable.start.begin(), timetable.start.end()},
             .end = {timetable.start.begin(), timetable.start.end()},
             .weekday = std::vector<std::uint8_t>(rows),
             .never_meet = {}};
  }

  Meetings list() && {
    for (row_ = 0; row_ < timetable_.days.size(); ++row_) {
      list_.row[row_] = row_;
      has_met_ = false;
      if (timetable_.has_dates) {
        list_by_date();
      } else {
        list_any_week();
      }
      if (!has_met_) list_.never_meet.push_back(row_);
    }
    return std::move(list_);
  }

 private:
  [[nodiscard]] bool meets_on(int weekday) const { return (timetable_.days[row_] >> weekday & 1) != 0; }

  void list_by_date() {
    constexpr int first_weekday = 3;  // 1970 began on a Thursday
    const Sum day = timetable_.day;
    const Sum first = timetable_.start[row_];
    const Sum last = timetable_.end[row_] - timetable_.gap;
    Sum length = floor_modulo(last - first, day);
    if (length == 0 && timetable_.ends == Ends::half_open) length = day;
    for (Sum start = first; start + length <= last; start += day) {
      const auto weekday = static_cast<int>(floor_modulo(start + first_weekday * day, days_a_week * day) / day);
      if (meets_on(weekday)) add(start, start + length + timetable_.gap, weekday);
    }
  }

  void list_any_week() {
    const Sum day = timetable_.day;
    const Sum last_of_day = day - Sum{timetable_.ends == Ends::closed};
    for (int weekday = 0; weekday < days_a_week; ++weekday) {
      if (!meets_on(weekday)) continue;
      Sum start = timetable_.start[row_];
      Sum end = timetable_.end[row_];
      int on = weekday;
      for (; day > 0 && end > last_of_day; end -= day, on = (on + 1) % days_a_week) {
        if (start < day) add(start, last_of_day, on);
        start = std::max<Sum>(start - day, 0);
      }
      add(start, end, on);
    }
  }

  void add(Sum start, Sum end, int weekday) {
    if (list_.row.size() >= max_meetings)
      throw InvalidInput("the rows have more than " + std::to_string(max_meetings) + " meetings; check their dates");
    if (has_met_) {
      list_.row.push_back(row_);
      for (std::vector<Coordinate>* const column : {&list_.start, &list_.end}) column->emplace_back();
      list_.weekday.emplace_back();
    }
    const std::size_t at = has_met_ ? list_.row.size() - 1 : row_;
    list_.start[at] = static_cast<Coordinate>(start);
    list_.end[at] = static_cast<Coordinate>(end);
    list_.weekday[at] = static_cast<std::uint8_t>(weekday);
    has_met_ = true;
  }

  const Timetable& timetable_;
  Meetings list_;
  std::size_t row_ = 0;
  bool has_met_ = false;
};

// A later meeting has its row's value.
template <class T>
void repeat(std::vector<T>& column, const Meetings& meetings) {
  for (std::size_t i = column.size(); i > 0 && i < meetings.row.size(); ++i) column.push_back(column[meetings.row[i]]);
}

}  // namespace

Meetings list_meetings(const Timetable& timetable) { return MeetingLister(timetable).list(); }

void link_meetings(const Meetings& meetings, Formulation& problem) {
  const std::size_t rows = problem.size();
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
  if (weights.wide.empty()) {
    weights.narrow.resize(meetings.row.size(), 0);
  } else {
    weights.wide.resize(meetings.row.size(), 0);
  }

  problem.rows.first_repeat = rows;
  problem.rows.repeated.assign(meetings.row.begin() + static_cast<std::ptrdiff_t>(rows), meetings.row.end());
  problem.coordinates.start = meetings.start;
  problem.coordinates.end = meetings.end;
}

std::vector<DayOfGroup> set_weekdays_apart(std::span<const std::uint8_t> weekday, Formulation& problem) {
  std::vector<DayOfGroup> timelines;
  std::map<std::pair<Group, std::uint8_t>, Group> timeline_of;
  problem.groups.resize(weekday.size(), 0);
  for (std::size_t i = 0; i < weekday.size(); ++i) {
    Group& group = problem.groups[i];
    const auto [found, is_new] = timeline_of.try_emplace({group, weekday[i]}, static_cast<Group>(timelines.size()));
    if (is_new) timelines.push_back({group, weekday[i]});
    group = found->second;
  }

  for (std::size_t line = 0, lines = problem.limits.size(); line < lines; ++line) {
    const std::optional<Group> group = problem.limits[line].group;
    if (!group) continue;
    problem.limits[line].group = static_cast<Group>(timelines.size());  // no row's, until one matches
    for (auto day = timeline_of.lower_bound({*group, 0}); day != timeline_of.end() && day->first.first == group; ++day)
      problem.extend_limit(line, day->second, timelines.size());
  }
  return timelines;
}

}  // namespace ifvs
