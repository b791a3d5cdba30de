// A room of 0 or 1 throughout: the heaviest path from source to sink is the best single lane, and the drop in that
// weight across a clique is its price. One pass, O(n) time.
#pragma once

#include <algorithm>
#include <span>

#include "base/buffer.hpp"
#include "base/choose.hpp"
#include "flow/block.hpp"

namespace ifvs {

template <class W>
class LongestPath {
 public:
  void solve(const Block<W>& block) {
    measure(block);
    std::ranges::fill(block.kept, false);
    for (Index node = 0; block.room.front() > 0 && node < block.cliques(); node = block.arcs[first_arc_[node]].to) {
      block.kept[first_arc_[node]] = true;
    }
    for (Index clique = 0; clique < block.cliques(); ++clique) {
      block.price[clique] = to_sink_[clique] - to_sink_[clique + 1];
    }
  }

  // Finds the heaviest path from every node. One loop over arcs, which rewrites a node for each arc that leaves it, is
  // faster than a loop over nodes with an inner loop of unpredictable length.
  void measure(const Block<W>& block) {
    const std::span<W> to_sink = to_sink_.reset(block.cliques() + 1);
    const std::span<Index> first_arc = first_arc_.reset(block.cliques());
    to_sink[block.cliques()] = 0;
    W best = 0;
    Index best_arc = 0;
    for (Index arc = block.size(); arc-- > 0;) {
      const W through = block.weight[arc] + to_sink[block.arcs[arc].to];
      best_arc = choose(through >= best, arc, best_arc);
      best = std::max(best, through);
      to_sink[block.arcs[arc].from] = best;
      first_arc[block.arcs[arc].from] = best_arc;
    }
  }

  // After measure(): the weight of the heaviest path from each node, and its first arc, which may leave a later node.
  [[nodiscard]] std::span<const W> to_sink() const { return to_sink_.span(); }
  [[nodiscard]] std::span<const Index> first_arcs() const { return first_arc_.span(); }

 private:
  Buffer<W> to_sink_;
  Buffer<Index> first_arc_;
};

}  // namespace ifvs
