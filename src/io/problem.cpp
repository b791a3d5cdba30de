#include "io/problem.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/text/printable.hpp"

namespace ifvs::io {

Intervals Problem::intervals() const {
  Intervals view(size(), Column(coordinates.start.data()), Column(coordinates.end.data()));
  weights.lend_to(view);
  if (!groups.empty()) view.group = Column(groups.data());
  if (!pinned.empty()) view.pinned = Column(reinterpret_cast<const bool*>(pinned.data()));
  return view;
}

std::size_t Problem::row_of(std::size_t interval) const {
  if (!excerpt_rows.empty()) return excerpt_rows[interval];
  const auto omitted_before = std::ranges::partition_point(omitted_rows, [&](const std::size_t& row) {
    const auto intervals_above = row - 1 - static_cast<std::size_t>(&row - omitted_rows.data());
    return intervals_above <= interval;
  });
  return interval + 1 + static_cast<std::size_t>(omitted_before - omitted_rows.begin());
}

std::optional<std::size_t> Problem::interval_of(std::size_t row) const {
  const auto next_omitted = std::ranges::lower_bound(omitted_rows, row);
  if (row == 0 || row > size() + omitted_rows.size()) return std::nullopt;
  if (next_omitted != omitted_rows.end() && *next_omitted == row) return std::nullopt;
  return row - 1 - static_cast<std::size_t>(next_omitted - omitted_rows.begin());
}

std::string Problem::group_name(Group group) const {
  std::string joined;
  for (const char c : groups.empty() ? std::string_view() : group_names[group]) {
    joined += c == group_separator ? std::string_view(", ") : std::string_view(&c, 1);
  }
  return joined;
}

std::string Problem::start_text(std::size_t interval) const { return coordinates.text(coordinates.start[interval]); }

std::optional<Decimal> Problem::end_value(std::size_t interval) const {
  if (coordinates.end[interval] == never) return std::nullopt;
  const Decimal end = coordinates.value(coordinates.end[interval]);
  // An open end that is left empty gets no gap.
  return std::max(subtract(end, gap).value_or(end), coordinates.value(coordinates.start[interval]));
}

std::string Problem::end_text(std::size_t interval) const {
  const std::optional<Decimal> end = end_value(interval);
  return end ? to_string(*end, coordinates.kind) : "never";
}

std::string Problem::describe(std::size_t interval) const {
  return fmt::format("row {}{}", row_of(interval), has_ids() ? " (" + in_quotes(id(interval)) + ")" : "");
}

}  // namespace ifvs::io
