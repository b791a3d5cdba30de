#include "terminal/text_table.hpp"

#include <fmt/core.h>
#include <fmt/format.h>

#include <algorithm>

#include "base/printable.hpp"
#include "base/weekdays.hpp"

namespace ifvs::cli {

std::string text_table(std::span<const TextColumn> columns) {
  std::vector<std::string> lines(columns.empty() ? 0 : columns.front().cells.size() + 1);
  for (const TextColumn& column : columns) {
    std::size_t width = display_width(column.title);
    for (const std::string& cell : column.cells) width = std::max(width, display_width(cell));
    for (std::size_t line = 0; line < lines.size(); ++line) {
      const std::string& cell = line == 0 ? column.title : column.cells[line - 1];
      const std::string padding(width - display_width(cell), ' ');
      lines[line] += "  " + (column.align == Align::left ? cell + padding : padding + cell);
    }
  }
  std::string text;
  for (const std::string& line : lines) text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
  return text;
}

std::vector<TextColumn> interval_columns(const io::Problem& given, std::span<const std::size_t> intervals) {
  const io::Problem& problem = given.as_written();
  std::vector<TextColumn> columns;
  const auto add = [&](std::string title, Align align, const auto& cell) {
    columns.push_back({std::move(title), align});
    for (const std::size_t interval : intervals)
      columns.back().cells.push_back(abridged(cell(given.rows.first_meeting(interval))));
  };
  const Intervals view = problem.intervals();
  const Align coordinates = problem.coordinates.kind == ValueKind::number ? Align::right : Align::left;
  add("row", Align::right, [&](std::size_t i) { return std::to_string(problem.row_of(i)); });
  if (problem.has_ids()) add("id", Align::left, [&](std::size_t i) { return problem.id(i); });
  if (!problem.groups.empty())
    add("group", Align::left, [&](std::size_t i) { return problem.group_name(view.group[i]); });
  add("start", coordinates, [&](std::size_t i) { return problem.start_text(i); });
  add("end", coordinates, [&](std::size_t i) { return problem.end_text(i); });
  if (!problem.weights.all_one()) {
    add("weight", Align::right, [&](std::size_t i) { return problem.weights.text(view.weight_of(i)); });
  }
  if (view.demand) add("demand", Align::right, [&](std::size_t i) { return problem.load_text(view.demand_of(i)); });
  if (!problem.days.empty()) add("days", Align::left, [&](std::size_t i) { return abbreviate(problem.days[i]); });
  return columns;
}

std::string interval_table(const io::Problem& problem, std::span<const std::size_t> intervals, std::size_t most) {
  const std::string table = text_table(interval_columns(problem, intervals.first(std::min(intervals.size(), most))));
  return intervals.size() <= most ? table : fmt::format("{}  and {} more\n", table, intervals.size() - most);
}

std::string count_of(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string describe_length(const Decimal& length, ValueKind kind) {
  const std::optional<Sum> whole = round_down(length);
  if (kind == ValueKind::number || !whole) return abridged(to_string(length));
  std::vector<std::string> terms;
  Sum rest = *whole;
  for (const auto& [seconds, unit] : {std::pair(86'400, " d"), std::pair(3600, " h"), std::pair(60, " min")}) {
    if (rest >= seconds) terms.push_back(ifvs::to_string(rest / seconds) + unit);
    rest %= seconds;
  }
  const Decimal seconds = subtract(length, {*whole - rest, 0}).value_or(Decimal{});
  if (seconds.mantissa != 0 || terms.empty()) terms.push_back(to_string(seconds) + " s");
  return fmt::format("{}", fmt::join(terms, " "));
}

}  // namespace ifvs::cli
