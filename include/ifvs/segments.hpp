// The timeline, cut wherever the limit changes or the overlap passes it: for finding where caps are exceeded or floors
// out of reach, before anything is removed. With demands, an overlap is their sum.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>

namespace ifvs {

// Its ends are of the same kind as the input's. Either all of it is over its cap, or none is; and either all of it is
// short of its floor, or none is.
struct Segment {
  Group group = 0;
  Coordinate start = 0;
  Coordinate end = 0;
  std::int64_t least_overlap = 0;
  std::int64_t peak_overlap = 0;
  std::optional<std::int64_t> limit = std::nullopt;  // the cap or the floor, if there is one
  std::optional<std::size_t> line = std::nullopt;    // which of the options' caps or floors sets it, if not the default

  bool operator==(const Segment&) const = default;
};

// Visits the segments in order of group and start. Under caps they are those where some interval lies. For a cover they
// run from a group's first start to its last end, and beyond those wherever a line with a start and an end holds. O(n
// log n) time. Throws InvalidInput as solve() does.
void for_each_segment(const Intervals& intervals, const Options& options,
                      const std::function<void(const Segment&)>& visit);

// The greatest overlap at any point.
[[nodiscard]] std::int64_t peak_overlap(const Intervals& intervals, Ends ends);

}  // namespace ifvs
