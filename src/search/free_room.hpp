// The room that is left at each point, as items are taken one by one.
//
// It is a tree with 32 children to a node, held level by level. A use touches at most two runs of children on each
// level, in plain loops. On real lengths that beats a binary tree.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "search/packing.hpp"

namespace ifvs::search {

class FreeRoom {
 public:
  explicit FreeRoom(std::vector<Demand> room) {
    levels_.push_back({std::move(room), {}});
    while (levels_.back().least.size() > children) {
      const std::vector<Demand>& below = levels_.back().least;
      std::vector<Demand> least((below.size() - 1) / children + 1, max_total_demand);
      for (std::size_t i = 0; i < below.size(); ++i) least[i / children] = std::min(least[i / children], below[i]);
      std::vector<Demand> taken(least.size(), 0);
      levels_.push_back({std::move(least), std::move(taken)});
    }
  }

  [[nodiscard]] bool fits(std::span<const Use> uses) const {
    return std::ranges::all_of(uses, [this](const Use& use) { return fits(levels_.size() - 1, use); });
  }

  void prefetch(std::span<const Use> uses) const {
    for (const Use& use : uses.first(std::min<std::size_t>(uses.size(), 2))) {
      __builtin_prefetch(&levels_.front().least[use.from]);
      __builtin_prefetch(&levels_.front().least[use.to - 1]);
    }
  }

  void take(std::span<const Use> uses) {
    for (const Use& use : uses) take(levels_.size() - 1, use);
  }

 private:
  static constexpr std::size_t bits = 5;
  static constexpr std::size_t children = 1 << bits;

  struct Level {
    std::vector<Demand> least;  // of the room below a node, before what its ancestors have taken
    std::vector<Demand> taken;  // from all the points below a node, and not passed on to its children
  };

  // The part of the use that is below a node.
  [[nodiscard]] static Use below(std::size_t level, std::size_t node, Use use) {
    return {static_cast<Index>(std::max<std::size_t>(use.from, node << bits * level)),
            static_cast<Index>(std::min<std::size_t>(use.to, (node + 1) << bits * level)), use.demand};
  }

  [[nodiscard]] static bool is_whole(std::size_t level, Use part) {
    return part.to - part.from == std::size_t{1} << bits * level;
  }

  // NOLINTBEGIN(misc-no-recursion): there are at most seven levels
  [[nodiscard]] bool fits(std::size_t level, Use use) const {
    const auto& own = levels_[level];
    auto& least = own.least;
    auto& taken = own.taken;
    for (std::size_t node = use.from >> bits * level; node << bits * level < use.to; ++node) {
      if (least[node] >= use.demand) continue;
      const Use part = below(level, node, use);
      if (is_whole(level, part) || !fits(level - 1, {part.from, part.to, use.demand + taken[node]})) return false;
    }
    return true;
  }

  // Returns the least room of the nodes that it changed.
  Demand take(std::size_t level, Use use) {
    auto& own = levels_[level];
    auto& least = own.least;
    auto& taken = own.taken;
    Demand lowest = max_total_demand;
    const auto take_part = [&](std::size_t node) {
      const Use part = below(level, node, use);
      if (is_whole(level, part)) return false;
      least[node] = std::min(least[node], take(level - 1, part) - taken[node]);
      lowest = std::min(lowest, least[node]);
      return true;
    };
    std::size_t first = use.from >> bits * level;
    std::size_t end = ((use.to - 1) >> bits * level) + 1;
    if (take_part(first)) ++first;
    if (first < end && take_part(end - 1)) --end;
    for (std::size_t node = first; node < end; ++node) lowest = std::min(lowest, least[node] -= use.demand);
    for (std::size_t node = first; level > 0 && node < end; ++node) taken[node] += use.demand;
    return lowest;
  }
  // NOLINTEND(misc-no-recursion)

  std::vector<Level> levels_;  // from the points up
};

}  // namespace ifvs::search
