#include "io/limits/limits_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "base/printable.hpp"
#include "io/table/row_reader.hpp"
#include "values/time.hpp"

namespace ifvs::io {
namespace {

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

}  // namespace

void LimitsFile::note_periods(const Problem& problem, Notes& notes) const {
  if (!has_periods()) return;
  note_next_day(*this, problem, notes);
  note_last_days(*this, problem, notes);
}

void LimitsFile::note_unmatched(Notes& notes) const {
  constexpr std::size_t most_named = 5;
  std::vector<std::string> names;
  for (const std::size_t line : unmatched())
    names.push_back(in_quotes(fmt::format("{}", fmt::join(lines()[line].group, ", "))));
  if (names.empty()) return;
  const std::size_t more = names.size() - std::min(names.size(), most_named);
  names.resize(names.size() - more);
  notes.push_back(fmt::format("{}: no row is in the group {}{}, so the {} for it have no effect; check the spelling",
                              name, fmt::join(names, " or "), more > 0 ? fmt::format(" or {} more", more) : "",
                              are_floors ? "floors" : "caps"));
}

}  // namespace ifvs::io
