// The problem that demands and links lead to: take items of most weight so that no point's room is exceeded.
//
// An item is an interval, or all that are linked. Under caps the items taken are those that are kept, and for a cover
// those that go. With one use for each item this is the temporal knapsack problem, which is NP-hard.
//
//     point    0  1  2  3  4
//     room     9  9  9  7  7
//     item a   6  6               one use: from 0 to 2, of demand 6
//     item b      5  5     2      two uses, as of linked intervals
#pragma once

#include <algorithm>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "base/index.hpp"

namespace ifvs::search {

// Of the points from `from` up to, but not including, `to`.
struct Use {
  Index from;
  Index to;
  Demand demand;  // positive
};

// For each item, whether it is taken.
using Choice = std::vector<std::uint8_t>;

struct Packing {
  std::vector<Demand> room;  // by point
  std::vector<Sum> weight;   // by item
  std::vector<Use> uses;     // by item, and within one ascending and disjoint
  std::vector<Index> first_use{0};

  [[nodiscard]] Index items() const { return static_cast<Index>(weight.size()); }
  [[nodiscard]] Index points() const { return static_cast<Index>(room.size()); }

  [[nodiscard]] std::span<const Use> uses_of(Index item) const {
    return {uses.data() + first_use[item], uses.data() + first_use[item + 1]};
  }

  // The uses since the last item are this one's. One that continues the last is joined to it.
  void add_use(Use use) {
    const bool continues =
        uses.size() > first_use.back() && uses.back().to == use.from && uses.back().demand == use.demand;
    if (continues) {
      uses.back().to = use.to;
    } else {
      uses.push_back(use);
    }
  }

  // From the points where its demand changes, and by how much, which it empties. Linked intervals may overlap, and then
  // their demands add up.
  void add_uses(std::vector<std::pair<Index, Demand>>& changes) {
    std::ranges::sort(changes);
    Demand demand = 0;
    for (std::size_t i = 0; i + 1 < changes.size(); ++i) {
      demand += changes[i].second;
      if (demand > 0 && changes[i].first < changes[i + 1].first)
        add_use({changes[i].first, changes[i + 1].first, demand});
    }
    changes.clear();
  }

  void end_item(Sum item_weight) {
    weight.push_back(item_weight);
    first_use.push_back(static_cast<Index>(uses.size()));
  }

  [[nodiscard]] Sum total_weight() const { return std::accumulate(weight.begin(), weight.end(), Sum{0}); }

  [[nodiscard]] Sum weight_of(const Choice& taken) const {
    Sum total = 0;
    for (Index item = 0; item < items(); ++item) total += taken[item] != 0 ? weight[item] : 0;
    return total;
  }

  // The demand at each point, of the items for which `counts` holds.
  template <class Counts>
  [[nodiscard]] std::vector<Demand> load(const Counts& counts) const {
    std::vector<Demand> change(room.size() + 1, 0);
    for (Index item = 0; item < items(); ++item) {
      if (!counts(item)) continue;
      for (const Use& use : uses_of(item)) {
        change[use.from] += use.demand;
        change[use.to] -= use.demand;
      }
    }
    change.pop_back();
    std::partial_sum(change.begin(), change.end(), change.begin());
    return change;
  }

  [[nodiscard]] std::vector<Demand> full_load() const {
    return load([](Index /*item*/) { return true; });
  }

  // The item's demand, summed over the points.
  [[nodiscard]] double area(Index item) const {
    double sum = 0;
    for (const Use& use : uses_of(item)) sum += static_cast<double>(use.demand) * (use.to - use.from);
    return sum;
  }
};

}  // namespace ifvs::search
