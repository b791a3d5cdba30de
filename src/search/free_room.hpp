// The room that is left at each point, as items are taken one by one.
//
// The points lie in runs of 64. Each run has its least room, and an amount that was taken from all of it, so a use of
// n points costs at most 128 + n / 64 steps of plain loops. On real lengths that beats a segment tree.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "search/packing.hpp"

namespace ifvs::search {

class FreeRoom {
 public:
  explicit FreeRoom(std::vector<Demand> room)
      : room_(std::move(room)), least_(room_.size() / run + 1), taken_(least_.size(), 0) {
    room_.resize(least_.size() * run, max_total_demand);
    for (Index r = 0; r < least_.size(); ++r) refresh(r);
  }

  [[nodiscard]] bool fits(std::span<const Use> uses) const {
    return std::ranges::all_of(uses, [this](const Use& use) {
      for (Index r = use.from / run; r * run < use.to; ++r) {
        const Demand needed = use.demand + taken_[r];
        if (least_[r] >= needed) continue;
        for (Index p = std::max(use.from, r * run); p < std::min(use.to, (r + 1) * run); ++p) {
          if (room_[p] < needed) return false;
        }
      }
      return true;
    });
  }

  void take(std::span<const Use> uses) {
    for (const Use& use : uses) {
      for (Index r = use.from / run; r * run < use.to; ++r) {
        const Index from = std::max(use.from, r * run);
        const Index to = std::min(use.to, (r + 1) * run);
        if (to - from == run) {
          taken_[r] += use.demand;
          continue;
        }
        for (Index p = from; p < to; ++p) least_[r] = std::min(least_[r], room_[p] -= use.demand);
      }
    }
  }

 private:
  static constexpr Index run = 64;

  void refresh(Index r) { least_[r] = std::ranges::min(std::span(room_).subspan(std::size_t{r} * run, run)); }

  std::vector<Demand> room_;
  std::vector<Demand> least_;  // by run; like `room_`, before `taken_` is subtracted
  std::vector<Demand> taken_;
};

}  // namespace ifvs::search
