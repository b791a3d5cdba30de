// Dijkstra on a residual network: between any two nodes, from any optimal answer, and around the locked arcs.
//
// Of the arcs that join the same two nodes, the kept ones are the heaviest, so only the lightest kept and the heaviest
// removed can lie on a cheapest path. Such a bundle is therefore searched as one arc, which makes short work of deep
// piles and of coarse coordinates such as days.
#pragma once

#include <ifvs/intervals.hpp>
#include <vector>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "flow/node_heap.hpp"
#include "flow/optimal_flow.hpp"
#include "flow/residual_network.hpp"

namespace ifvs {

class CheapestPaths {
 public:
  // From now on the unlocked arcs of `flow` may be reversed only by send().
  explicit CheapestPaths(OptimalFlow& flow);

  // Is there a path? If so, moves the potentials until the cheapest paths have a reduced cost of zero.
  [[nodiscard]] bool find(Index origin, Index goal);

  // Makes the moves of a cheapest path, which must exist, and returns their cost. The answer stays optimal.
  Sum send(Index origin, Index goal);

 private:
  // A run of `members_`, heaviest first; those before `first_removed` are kept.
  struct Bundle {
    Index begin = 0;
    Index first_removed = 0;
    Index end = 0;
  };

  void make_bundles();
  void update_exits(Index bundle);
  void expand(Index node);

  OptimalFlow& flow_;
  std::vector<Index> members_;
  std::vector<Bundle> bundles_;
  ResidualNetwork<Sum> network_;  // of the bundles, each of which may be open both ways
  Buffer<Index> bundle_of_;       // each exit

  Buffer<Sum> distance_;  // in reduced costs
  Buffer<bool> settled_;
  Buffer<Move> entered_by_;  // with a bundle in place of the arc
  NodeHeap<Sum> heap_;
  std::vector<Index> nearest_;  // reached at no further cost, so they need not wait in the heap
};

}  // namespace ifvs
