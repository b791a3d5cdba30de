// Fates and prices that need not yet fit the rooms or each other. Estimates, cores and repairs hand them on.
#pragma once

#include <span>

#include "base/index.hpp"
#include "network/network.hpp"

namespace ifvs {

// P is Weight or Sum. Unlike in a Block, a node may have no arc, and an arc may cross no clique.
template <class P>
struct Pseudoflow {
  std::span<const Arc> arcs;  // ordered by tail
  std::span<const P> weight;
  std::span<bool> kept;
  std::span<P> potential;  // for each node, the sum of the prices before it

  [[nodiscard]] Index size() const { return static_cast<Index>(arcs.size()); }
  [[nodiscard]] Index cliques() const { return static_cast<Index>(potential.size() - 1); }

  // How much more the arc weighs than its price.
  [[nodiscard]] P surplus(Index arc) const { return weight[arc] - potential[arcs[arc].to] + potential[arcs[arc].from]; }

  // How far the arc is on the right side of its price: negative if the prices say that its fate is wrong.
  [[nodiscard]] P reduced_cost(Index arc) const { return (kept[arc] ? 1 : -1) * surplus(arc); }
};

}  // namespace ifvs
