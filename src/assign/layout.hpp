// Which item is in which lane, as a local search moves them.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "assign/lane_table.hpp"

namespace ifvs::assignment {

class Layout {
 public:
  // As much of the answer as fits in lanes.
  Layout(const LaneTable& table, const Answer& answer);

  [[nodiscard]] Answer answer() const;
  [[nodiscard]] Index lane_of(Index item) const { return lane_of_[item]; }
  [[nodiscard]] bool is_empty(Index lane) const { return users_[lane] == 0; }

  // The lane must be free for it.
  void put(Index item, Index lane);
  void take_out(Index item);

  // Visits the items in the lane that this one overlaps, each once for every overlap, while that returns true.
  template <class Visit>
  bool for_each_overlapped(Index item, Index lane, const Visit& visit) const {
    const std::vector<Slot>& slots = slots_[lane];
    for (const Use& use : table_->block().items[item].uses) {
      for (auto slot = first_ending_after(slots, use.from); slot != slots.end() && slot->from < use.to; ++slot) {
        if (!visit(slot->item)) return false;
      }
    }
    return true;
  }

  [[nodiscard]] bool is_free(Index item, Index lane) const {
    return for_each_overlapped(item, lane, [](Index /*other*/) { return false; });
  }

  // The same, for all in the lane that take any room.
  template <class Visit>
  bool for_each_in(Index lane, const Visit& visit) const {
    return std::ranges::all_of(slots_[lane], visit, &Slot::item);
  }

  // These have each item once.
  [[nodiscard]] std::vector<Index> overlapped(Index item, Index lane) const;
  [[nodiscard]] std::vector<Index> items_in(Index lane) const;

  // The items that must change places, between its own lane and the other, if this one is to: a Kempe chain. It is
  // empty if one of them may not, or they are too many. It lasts until the next call.
  [[nodiscard]] std::span<const Index> find_chain(Index item, Index other_lane);
  void swap_chain(std::span<const Index> chain);

 private:
  struct Slot {
    Index from;
    Index to;
    Index item;
  };

  static std::vector<Slot>::const_iterator first_ending_after(const std::vector<Slot>& slots, Index point) {
    return std::ranges::upper_bound(slots, point, {}, &Slot::to);
  }

  const LaneTable* table_;
  std::vector<std::vector<Slot>> slots_;  // by lane, ascending
  std::vector<Index> users_;
  std::vector<Index> lane_of_;

  std::vector<Index> chain_;
  std::vector<Index> next_lane_;  // of the items in the chain, and otherwise no_index
};

}  // namespace ifvs::assignment
