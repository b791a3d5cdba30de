// Some items of a block as a packing, for the methods of search/.
//
// Its items are pairs of an item and a pool, and a pair weighs what it saves against leaving the item out. Each pool
// has points of its own, and each item has a point with room for one of its pairs. If the fewest resources are sought,
// each unused pool has one more pair, which stands for leaving it unused: it takes all its room, and saves the opening.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "assign/occupancy.hpp"

namespace ifvs::assignment {

struct Pair {
  Index item;  // no_index for leaving the pool unused
  Index pool;
};

// A point of the instance, on one pool.
struct PoolPoint {
  Index pool;
  Index point;
};

struct PoolPrice {
  PoolPoint at;
  double amount;
};

struct Pairs {
  search::Packing packing;
  std::vector<Index> items;
  std::vector<Pair> pairs;
  std::vector<PoolPoint> pool_points;  // the packing's first points; those of the items follow
  Sum cost_of_none = 0;                // of the items and the openings, if no pair is taken

  [[nodiscard]] search::Choice choice_of(const Answer& answer) const;

  // Sets the pool of each of its items.
  void write_back(const search::Choice& taken, Answer& answer) const;
};

// For items that are not in the occupancy, with the pairs that fit in it, save something, and are admitted. Nothing if
// the time runs out.
[[nodiscard]] std::optional<Pairs> make_pairs(const Block& block, std::span<const Index> items,
                                              const Occupancy& occupancy, const std::function<bool(Pair)>& admits,
                                              const Deadline& deadline);

}  // namespace ifvs::assignment
