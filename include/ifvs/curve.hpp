// What is one more lane worth? The least removed weight for every cap, in one run.
//
// The curve falls to 0 at the peak overlap and is convex: no lane gains more than the one before it. Equal weights take
// O(n log n) time for the whole curve. Otherwise each cap takes one shortest-path pass, over the crowded parts only.
#pragma once

#include <cstdint>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <vector>

namespace ifvs {

struct CurvePoint {
  std::int64_t max_overlap = 0;
  Sum removed_weight = 0;

  bool operator==(const CurvePoint&) const = default;
};

struct Curve {
  // Consecutive caps, ascending, and never none. The first is 0, or with pins their own peak overlap, as a lower cap
  // has no answer. The last is the peak overlap, or `up_to` if that is less.
  std::vector<CurvePoint> points;
  std::int64_t peak_overlap = 0;

  // With `caps` in the options, all caps rise and fall together, and a point's max_overlap is the least of them. This
  // is the least as they were given. The last point is the first that removes nothing.
  std::int64_t least_cap = 0;

  bool operator==(const Curve&) const = default;
};

// Ignores `method` of the options, and `max_overlap` unless there are caps. Throws as solve() would with `up_to` for
// its cap, and InvalidInput for a cover.
[[nodiscard]] Curve curve(const Intervals& intervals, const Options& options = {},
                          std::optional<std::int64_t> up_to = std::nullopt);

}  // namespace ifvs
