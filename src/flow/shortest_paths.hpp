// Any rooms, by successive shortest paths: each pass turns the best answer for one cap into the best for the next.
//
// It starts from whichever end is nearer: from two lanes (two_pass.hpp), adding lanes along paths from source to sink,
// or from everything kept, taking lanes away along paths from sink to source. Only a regular block allows the first.
//
// A clique that is not full can be crossed both ways for free, so the nodes on its two sides are as one. Dijkstra
// therefore visits runs of nodes between full cliques, which are few when the cap is large, and each run's arcs are
// one flat scan. O(min(k, peak - k) n log n) time.
#pragma once

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/node_heap.hpp"
#include "flow/residual_network.hpp"
#include "flow/two_pass.hpp"

namespace ifvs {

template <class W>
class ShortestPaths {
 public:
  // `overload` is the most by which a clique's arcs exceed its room.
  void solve(const Block<W>& block, Index overload, Meter& meter);

  // The block comes with its answer for one more lane for each of the `costs`. To each of those it adds what the next
  // lane that goes costs.
  void take_lanes_away(const Block<W>& block, std::span<Sum> costs, Meter& meter);

 private:
  void change_lanes(const Block<W>& block, Index passes, bool adding, std::span<Sum> costs, Meter& meter);
  void find_runs(std::span<const Index> room, Index shift);
  void search(Index origin, Meter& meter);
  void augment(Index origin, Index goal);

  TwoPass<W> two_pass_;
  Buffer<Index> two_lanes_;
  ResidualNetwork<W> network_;
  Buffer<Index> load_change_;  // at each node, kept arcs leaving less kept arcs arriving, modulo 2^32

  Index runs_ = 0;
  Buffer<Index> run_of_;
  Buffer<Index> first_node_;
  Buffer<W> potential_;  // its rise from one run to the next is the price of the clique between them
  Buffer<W> gain_;       // of the best path found to each run; the next potential
  Buffer<Index> entered_by_;
  NodeHeap<W> heap_;
};

}  // namespace ifvs
