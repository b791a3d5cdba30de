#include "io/table/problem.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/printable.hpp"
#include "values/time.hpp"

namespace ifvs::io {

RowLabels Problem::labels() const {
  RowLabels labels{.rows = rows, .unit = weights, .describe = [this](std::size_t i) { return describe(i); }};
  labels.point = [this](Coordinate at) { return coordinates.text(at); };
  labels.limit_numbers = limit_numbers;
  labels.demand_exponent = demand_exponent;
  if (has_ids()) labels.id = [this](std::size_t i) { return id(i); };
  return labels;
}

std::string shown_group(std::string_view name) {
  std::string joined;
  for (const char c : name) joined += c == group_separator ? std::string_view(", ") : std::string_view(&c, 1);
  return joined;
}

std::string Problem::group_name(Group group) const { return groups.empty() ? "" : shown_group(group_names[group]); }

std::string Problem::start_text(std::size_t interval) const { return coordinates.text(coordinates.start[interval]); }

std::optional<Decimal> Problem::end_value(std::size_t interval) const {
  if (coordinates.end[interval] == never) return std::nullopt;
  const Decimal end = coordinates.value(coordinates.end[interval]);
  // An open end that is left empty gets no gap.
  return std::max(subtract(end, gap).value_or(end), coordinates.value(coordinates.start[interval]));
}

std::string Problem::end_text(std::size_t interval) const {
  const std::optional<Decimal> end = end_value(interval);
  return end ? format_time(*end, coordinates.kind) : "never";
}

std::string Problem::describe(std::size_t interval) const {
  return fmt::format("row {}{}", row_of(interval), has_ids() ? " (" + in_quotes(id(interval)) + ")" : "");
}

}  // namespace ifvs::io
