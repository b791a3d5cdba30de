// A block of one clique, the commonest kind in real data: keep the heaviest arcs, at the price of the best that is
// left out. O(n log n) time at worst, and O(n) unless the weights come in rising order.
#pragma once

#include <algorithm>
#include <functional>

#include "base/buffer.hpp"
#include "base/choose.hpp"
#include "flow/block.hpp"

namespace ifvs {

template <class W>
class OneClique {
 public:
  void solve(const Block<W>& block) {
    const std::span<const W> heaviest = find_heaviest(block.weight, block.room.front() + 1);
    const W price = block.price.front() = heaviest.back();
    auto ties = std::ranges::count(heaviest.first(block.room.front()), price);  // that are kept; the earliest win
    for (Index arc = 0; arc < block.size(); ++arc) {
      const bool wins_tie = both(block.weight[arc] == price, ties > 0);
      block.kept[arc] = block.weight[arc] > price || wins_tie;
      ties -= static_cast<int>(wins_tie);
    }
  }

 private:
  // The lightest of them comes last.
  std::span<const W> find_heaviest(std::span<const W> weight, Index count) {
    if (count < weight.size() / 64) {  // a small heap turns nearly every arc away with one comparison
      std::ranges::partial_sort_copy(weight, heaviest_.reset(count), std::greater());
    } else {
      const std::span<W> all = heaviest_.reset(weight.size());
      std::ranges::copy(weight, all.begin());
      std::ranges::nth_element(all, all.begin() + (count - 1), std::greater());
    }
    return heaviest_.span().first(count);
  }

  Buffer<W> heaviest_;
};

}  // namespace ifvs
