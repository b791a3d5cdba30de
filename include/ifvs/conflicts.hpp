// Finds where caps are exceeded, and by which intervals, without solving.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <span>
#include <vector>

namespace ifvs {

// A longest stretch that is over its cap throughout. Its ends are of the same kind as the input's.
struct Conflict {
  Group group = 0;
  Coordinate start = 0;
  Coordinate end = 0;
  std::int64_t peak_overlap = 0;  // with demands, their greatest sum
  std::int64_t cap = 0;           // where the cap changes within it, the least

  bool operator==(const Conflict&) const = default;
};

// In order of group and start, in O(n log n) time. Throws InvalidInput and NoLimit as solve() does.
[[nodiscard]] std::vector<Conflict> find_conflicts(const Intervals& intervals, const Options& options = {});

// Calls visit(conflict, intervals) for each of these conflicts, which must be in that order, with the intervals that
// take room in it, ascending. They are not kept, as a long interval may lie in a great many conflicts.
void for_each_conflict(const Intervals& intervals, Ends ends, std::span<const Conflict> conflicts,
                       const std::function<void(const Conflict&, std::span<const std::size_t>)>& visit);

}  // namespace ifvs
