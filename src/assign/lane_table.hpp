// A block for the local searches: each pool is so many lanes, and a lane holds one item at a time.
//
// That leaves out some answers, such as any with a demand above 1, so it only proposes. Costs are in floating point.
#pragma once

#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "assign/occupancy.hpp"

namespace ifvs::assignment {

class LaneTable {
 public:
  static constexpr double forbidden = std::numeric_limits<double>::infinity();

  // Nothing if it would be too large, or the time runs out.
  [[nodiscard]] static std::optional<LaneTable> make(const Block& block, const Deadline& deadline);

  [[nodiscard]] const Block& block() const { return block_; }
  [[nodiscard]] Index items() const { return block_.size(); }
  [[nodiscard]] Index lanes() const { return static_cast<Index>(pool_of_.size()); }
  [[nodiscard]] Index pool_of(Index lane) const { return pool_of_[lane]; }

  // As the first and the one past the last.
  [[nodiscard]] std::pair<Index, Index> lanes_of_pool(Index pool) const {
    return {first_lane_[pool], first_lane_[pool + 1]};
  }

  // None for a fixed item.
  [[nodiscard]] std::span<const Index> lanes_for(Index item) const { return lanes_for_[item]; }
  [[nodiscard]] double cost(Index item, Index lane) const { return cost_[std::size_t{item} * lanes() + lane]; }
  [[nodiscard]] bool allows(Index item, Index lane) const { return cost(item, lane) != forbidden; }

  // Has it a fixed item?
  [[nodiscard]] bool is_always_used(Index pool) const { return is_always_used_[pool]; }

 private:
  explicit LaneTable(const Block& block) : block_(block) {}

  Block block_;
  std::vector<Index> pool_of_;
  std::vector<Index> first_lane_{0};
  std::vector<bool> is_always_used_;
  std::vector<std::vector<Index>> lanes_for_;
  std::vector<float> cost_;
};

}  // namespace ifvs::assignment
