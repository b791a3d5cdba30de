// The library counts intervals from 0. Users count rows from 1, with those that gave no interval among them.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace ifvs {

// Every list is ascending.
struct RowNumbers {
  std::vector<std::size_t> omitted{};  // the rows with no interval: bad ones, and those that are excluded
  std::vector<std::size_t> skipped{};  // the bad ones among them
  std::vector<std::size_t> excerpt{};  // if the intervals are only a few rows of a stream, their numbers

  // A row of a timetable has an interval for each meeting. The later ones follow all the first ones, from this index
  // on, and each is listed with its row's first.
  std::size_t first_repeat = std::numeric_limits<std::size_t>::max();
  std::vector<std::size_t> repeated{};

  [[nodiscard]] std::size_t first_meeting(std::size_t interval) const {
    return interval < first_repeat ? interval : repeated[interval - first_repeat];
  }

  // The intervals of a row's later meetings, as the first and the one past the last.
  [[nodiscard]] std::pair<std::size_t, std::size_t> later_meetings(std::size_t first) const {
    const auto [begin, end] = std::equal_range(repeated.begin(), repeated.end(), first);
    const auto index = [&](auto at) { return first_repeat + static_cast<std::size_t>(at - repeated.begin()); };
    return {index(begin), index(end)};
  }

  // From 1, among its row's.
  [[nodiscard]] std::size_t meeting_of(std::size_t interval) const {
    return interval < first_repeat ? 1 : interval - later_meetings(first_meeting(interval)).first + 2;
  }

  [[nodiscard]] std::size_t excluded_count() const { return omitted.size() - skipped.size(); }

  [[nodiscard]] std::size_t row_of(std::size_t interval) const {
    if (!excerpt.empty()) return excerpt[interval];
    interval = first_meeting(interval);
    const auto omitted_before = std::ranges::partition_point(omitted, [&](const std::size_t& row) {
      const auto intervals_above = row - 1 - static_cast<std::size_t>(&row - omitted.data());
      return intervals_above <= interval;
    });
    return interval + 1 + static_cast<std::size_t>(omitted_before - omitted.begin());
  }

  // Nothing for a row that is omitted, or past the last of so many intervals.
  [[nodiscard]] std::optional<std::size_t> interval_of(std::size_t row, std::size_t intervals) const {
    const auto next_omitted = std::ranges::lower_bound(omitted, row);
    if (row == 0 || row > intervals + omitted.size() || (next_omitted != omitted.end() && *next_omitted == row))
      return std::nullopt;
    return row - 1 - static_cast<std::size_t>(next_omitted - omitted.begin());
  }
};

}  // namespace ifvs
