// What every method is given, and what it must fill in.
#pragma once

#include <algorithm>
#include <functional>
#include <ifvs/intervals.hpp>
#include <span>

#include "base/index.hpp"
#include "network/network.hpp"

namespace ifvs {

// The methods are templates over W, which is Weight or Sum. No path or price is larger than the total weight, and no
// value in a method is larger than three of those, so W serves while the total is at most this.
template <class W>
inline constexpr W weight_limit = W{1} << (8 * sizeof(W) - 3);

// Nodes run from 0, the source, to cliques(), the sink. Every clique holds more arcs than it has room for.
//
// The method sets `kept` and `price` so that no clique holds more kept arcs than its room, a clique with a price is
// full, and the prices along an arc add up to at most its weight if it is kept, and at least if it is not.
template <class W>
struct Block {
  std::span<const Arc> arcs;  // ordered by tail
  std::span<const W> weight;
  std::span<const Index> room;  // for each clique

  std::span<bool> kept;  // for each arc
  std::span<W> price;    // for each clique

  [[nodiscard]] Index size() const { return static_cast<Index>(arcs.size()); }
  [[nodiscard]] Index cliques() const { return static_cast<Index>(room.size()); }
  [[nodiscard]] bool has_equal_rooms() const {
    return std::ranges::adjacent_find(room, std::not_equal_to()) == room.end();
  }

  // As under one cap: equal rooms, and an arc from every node but the sink. The fastest methods rely on both.
  [[nodiscard]] bool is_regular() const {
    Index tails = 1;
    for (std::size_t arc = 1; arc < arcs.size(); ++arc)
      tails += static_cast<Index>(arcs[arc].from != arcs[arc - 1].from);
    return tails == cliques() && has_equal_rooms();
  }
};

// The most by which a clique's arcs exceed its room.
template <class W>
[[nodiscard]] Index worst_overload(const Block<W>& block, Buffer<Index>& scratch) {
  const std::span<Index> load = scratch.reset(block.cliques() + 1);
  count_load(block.arcs, load);
  Index worst = 0;
  for (Index clique = 0; clique < block.cliques(); ++clique) worst = std::max(worst, load[clique] - block.room[clique]);
  return worst;
}

}  // namespace ifvs
