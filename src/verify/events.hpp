// The checkers' own order of the starts, the ends and the prices along each timeline.
#pragma once

#include <cstddef>
#include <cstdint>
#include <ifvs/solve.hpp>
#include <optional>
#include <tuple>
#include <vector>

namespace ifvs::checker {

// At one point: the intervals that are over leave, then intervals start, then prices are paid.
enum class Kind : std::uint8_t { over, start, price };

struct Event {
  Coordinate at;
  bool after;  // the point is the one after `at`, which may be the last coordinate
  Kind kind;
  Group group;
  std::size_t index;  // of the interval, or of the price

  [[nodiscard]] Sum point() const { return Sum{at} + Sum{after}; }

  bool operator<(const Event& other) const {
    return std::tuple(group, point(), kind, index) < std::tuple(other.group, other.point(), other.kind, other.index);
  }
};

[[nodiscard]] inline const std::vector<Limit>& lines_in(const Options& options) {
  return options.is_cover() ? options.floors : options.caps;
}

// Nothing if the price names a line that is not there, or an end that its period lacks.
[[nodiscard]] std::optional<Coordinate> anchor_of(const PointPrice& price, const Intervals& intervals,
                                                  const Options& options);

[[nodiscard]] std::vector<Event> sorted_events(const Intervals& intervals, const std::vector<PointPrice>& prices,
                                               const Options& options);

}  // namespace ifvs::checker
