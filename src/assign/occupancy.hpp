// The room that is left on each pool, as items are put on them and taken off.
//
// Each pool's room is a step function, so memory follows the items that are placed, and not pools times points.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "assign/instance.hpp"
#include "base/deadline.hpp"

namespace ifvs::assignment {

class Occupancy {
 public:
  // With nothing placed.
  explicit Occupancy(const Block& block);
  Occupancy(const Block& block, const Answer& answer);

  // With only the fixed items placed.
  [[nodiscard]] static Occupancy of_fixed(const Block& block);

  // These do nothing for no_index.
  void put(const Item& item, Index pool) { change(item, pool, 1); }
  void take_off(const Item& item, Index pool) { change(item, pool, -1); }

  [[nodiscard]] bool is_used(Index pool) const { return users_[pool] > 0; }
  [[nodiscard]] bool fits(const Item& item, Index pool) const;

  // The least room that the item would leave along its uses; negative if it does not fit.
  [[nodiscard]] Demand spare_room(const Item& item, Index pool) const;

  // From the step that holds `from`, up to `to`.
  [[nodiscard]] std::vector<Step> steps_between(Index pool, Index from, Index to) const;

  // The pool where the item fits and adds least to the cost, opening included; no_index if it is cheaper to leave it
  // out. Its home wins ties.
  [[nodiscard]] Index cheapest_pool(const Item& item, Sum opening) const;

  // How many steps were looked at since the last call.
  [[nodiscard]] std::uint64_t take_work() const { return std::exchange(work_, 0); }

 private:
  using Room = std::map<Index, Demand>;

  void change(const Item& item, Index pool, int times);

  std::vector<Room> room_;
  std::vector<Index> users_;
  mutable std::uint64_t work_ = 0;
};

// Gives each item that has no pool its cheapest, in this order, for as long as the time allows.
void place_greedily(const Block& block, std::span<const Index> order, Occupancy& occupancy, Answer& answer,
                    const Deadline& deadline);

}  // namespace ifvs::assignment
