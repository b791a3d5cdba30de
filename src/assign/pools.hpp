// Merges equal resources into pools. A pool's count is the sum of its members'.
//
// Intervals that overlap at most k times always fit in k lanes, so an answer for a pool can be dealt to its members.
// That holds only for single intervals of demand 1, and counts that are constant but for closures that all members
// share. Any other resource is a pool of its own, and so is one that some interval has now.
#pragma once

#include <cstddef>
#include <ifvs/assign.hpp>
#include <span>
#include <vector>

#include "base/index.hpp"

namespace ifvs::assignment {

inline constexpr Sum before_all_points = -(Sum{1} << 64);

// The count from a point on. The anchor and the line name that point.
struct CountChange {
  Sum at = before_all_points;
  Demand count = 0;
  Anchor anchor = Anchor::start;
  std::size_t line = 0;
};

struct Pool {
  std::vector<Resource> members;     // the largest first
  std::vector<Demand> lanes_so_far;  // of each member and those before it
  std::vector<CountChange> counts;

  // Lanes count from 0.
  [[nodiscard]] Resource member_with(std::size_t lane) const;
};

class Pools {
 public:
  Pools(const Intervals& intervals, const Resources& resources, const Options& options, Sum cost_scale);

  [[nodiscard]] Index size() const { return static_cast<Index>(pools_.size()); }
  [[nodiscard]] const Pool& operator[](Index pool) const { return pools_[pool]; }
  [[nodiscard]] Index pool_of(Resource resource) const {
    return resource == no_resource ? no_index : pool_of_[resource];
  }

  // The lists of places, with a pool for each `resource`, ascending, and with their costs scaled.
  [[nodiscard]] const std::vector<std::vector<Place>>& lists() const { return lists_; }
  [[nodiscard]] std::span<const Place> places_of(std::size_t interval) const {
    return lists_[resources_.allowed.empty() ? 0 : resources_.list_for(interval)];
  }

 private:
  const Resources& resources_;
  std::vector<Pool> pools_;
  std::vector<Index> pool_of_;
  std::vector<std::vector<Place>> lists_;
};

}  // namespace ifvs::assignment
