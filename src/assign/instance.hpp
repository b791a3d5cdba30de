// An assignment as the search sees it: items to be put on pools, in blocks that can be solved independently.
//
// An item is an interval, or all that are linked. Only the points where an interval starts or a count changes matter,
// and they are numbered along each timeline in turn. Every cost is in the units of the Objective.
#pragma once

#include <cstddef>
#include <deque>
#include <ifvs/assign.hpp>
#include <optional>
#include <span>
#include <vector>

#include "assign/objective.hpp"
#include "assign/pools.hpp"
#include "search/packing.hpp"

namespace ifvs::assignment {

using search::Use;

struct Item {
  std::span<const Use> uses;
  std::span<const Place> places;  // each `resource` is a pool; ascending
  Sum weight = 0;                 // of leaving it out: the penalty, if it must be kept
  Sum move_cost = 0;              // for any pool but its home
  Index home = no_index;
  bool is_fixed = false;  // on its home, which is its one place if it may use it

  [[nodiscard]] Sum cost_of(const Place& place) const { return place.cost + (place.resource == home ? 0 : move_cost); }

  // The pool is one of its places, or no_index for leaving it out.
  [[nodiscard]] Sum cost_on(Index pool) const;
};

// For each item of a block, its pool or no_index.
using Answer = std::vector<Index>;

// A pool's count from a point on.
struct Step {
  Index from;
  Demand room;
};

class Instance;

// Its items are in the order of their first points.
struct Block {
  const Instance* instance;
  std::span<const Item> items;
  Index first_item;  // in the instance

  [[nodiscard]] Index size() const { return static_cast<Index>(items.size()); }
  [[nodiscard]] Sum cost_of(const Answer& answer) const;
};

class Instance {
 public:
  // Throws NoAssignment if linked intervals are pinned to different resources.
  Instance(const Intervals& intervals, const Resources& resources, const Options& options, const Objective& aims,
           const Pools& pools);
  Instance(const Instance&) = delete;
  Instance& operator=(const Instance&) = delete;
  ~Instance() = default;

  const Objective objective;

  [[nodiscard]] Index pools() const { return static_cast<Index>(steps_.size()); }
  [[nodiscard]] std::span<const Step> steps_of(Index pool) const { return steps_[pool]; }
  [[nodiscard]] Block whole() const { return {this, items_, 0}; }
  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }

  // Of a pool that has one member.
  [[nodiscard]] Resource resource_of(Index pool) const { return pools_[pool].members.front(); }

  [[nodiscard]] Demand greatest_count(Index pool) const { return pools_[pool].lanes_so_far.back(); }
  [[nodiscard]] Demand peak_load() const;

  // Ascending.
  [[nodiscard]] std::span<const Index> intervals_of(Index item) const { return intervals_of_[item]; }

  [[nodiscard]] PointPrice name_price(Index point, Sum amount) const;

 private:
  class Builder;

  struct PointName {
    Anchor anchor;
    Index interval;
    Index line;

    auto operator<=>(const PointName&) const = default;
  };

  const Pools& pools_;
  std::vector<Item> items_;
  std::vector<std::span<const Index>> intervals_of_;
  std::vector<Block> blocks_;
  std::vector<std::vector<Step>> steps_;
  std::vector<PointName> names_;

  // What the items refer to.
  search::Packing uses_;
  std::vector<Index> intervals_;
  std::deque<std::vector<Place>> own_lists_;
};

}  // namespace ifvs::assignment
