// A room of 2 throughout, in two passes, with no heap.
//
// The first pass finds the heaviest path P, and d, the heaviest weight from each node to the sink. An arc's reduced
// cost d(from) - d(to) - weight is never negative, and the second lane is the cheapest path in the residual network.
//
// That needs no Dijkstra. From any node a route of cost zero leads forward onto P, and P can be walked backward for
// free. So a node p of P costs as little as the cheapest flow arc that lands on or beyond it,
//
//     dist(p) = min of dist(u) + reduced(u, v) over u < p <= v,
//
// while a node off P is entered by forward arcs only. Both depend on earlier nodes alone: one sweep settles them all.
// Idle arcs of P are free both ways, so the sweep keeps one minimum for each run of them and not for each node.
// O(n) time while arcs are short, and O(n log n) at worst.
#pragma once

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/longest_path.hpp"

namespace ifvs {

template <class W>
class TwoPass {
 public:
  void solve(const Block<W>& block, Meter& meter);

 private:
  void take_first_path(const Block<W>& block);
  void sweep(const Block<W>& block);
  void trace_paid_arcs(const Block<W>& block);
  void take_second_path(const Block<W>& block);

  LongestPath<W> longest_;

  // Nodes of P that are joined by idle arcs.
  struct Run {
    Index first;
    Index last;
    Index entry;            // the arc of P that ends at the first
    Index arcs_before = 0;  // with their tails before the first
  };
  Buffer<Run> runs_;
  Buffer<Index> run_of_;  // the last run that begins at or before each node

  // Nodes that the second path crosses by idle arcs, from the sink back.
  struct Leg {
    Index first;
    Index last;
    Index exit;  // the paid arc that leaves the last
  };
  Buffer<Leg> legs_;

  Buffer<W> level_;        // dist + d, which an idle arc leaves as it is; its drop across a clique is the price
  Buffer<W> near_offers_;  // the least dist offered to each run
  Buffer<W> far_offers_;
};

}  // namespace ifvs
