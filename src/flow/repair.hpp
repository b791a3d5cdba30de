// Turns rough prices into right ones, in time that follows how wrong they were and not the cap.
//
// Keep each arc that weighs more than its price. Some cliques are then overfull, and some priced ones are not full; as
// a flow, some nodes have an excess and others a deficit. A round is one Dijkstra search from all nodes of one kind at
// once, which moves the prices until most nodes of the other kind have a free path to one of them, and then a
// depth-first search that uses as many free paths as it can. Rounds alternate between the kinds, so that neither piles
// up.
//
// With a tolerance, an arc may be that far on the wrong side of its price, and far more paths count as free. Dijkstra
// charges the tolerance for each arc, so that an arc on a new path is left with room to spare.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/node_heap.hpp"
#include "flow/pseudoflow.hpp"
#include "flow/residual_network.hpp"

namespace ifvs {

// Is P wide enough? A price or a step of a search is at most about twice the heaviest arc, and a value in a search is
// at most four sums of those over all the nodes.
template <class P>
[[nodiscard]] bool suits_repair(Sum heaviest, Index cliques) {
  return heaviest < weight_limit<P> / 32 / (cliques + 1);
}

template <class P>
class Repair {
 public:
  // Afterwards no clique holds more kept arcs than its `room`, a priced clique holds exactly that many, and no arc's
  // reduced cost is below minus the tolerance. Or else the rounds ran out, and it returns false.
  bool run(const Pseudoflow<P>& flow, std::span<const Index> room, P tolerance, Meter& meter,
           Index most_rounds = no_index);

 private:
  // Flow is followed downstream from excesses, or upstream from deficits. The two are mirror images, and a direction is
  // the sign that turns one into the other.
  static constexpr int downstream = 1;
  static constexpr int upstream = -1;

  std::int64_t find_excesses(const Pseudoflow<P>& flow, std::span<const Index> room);
  template <int Direction>
  void search(Meter& meter);
  template <int Direction>
  void move_potentials(P farthest);
  template <int Direction>
  std::int64_t route(Meter& meter);
  template <int Direction>
  bool walk(Index origin, std::int64_t most_steps, Meter& meter);
  template <int Direction>
  Index best_exit(Index node);
  template <int Direction>
  void push_along_path();

  ResidualNetwork<P> network_;      // an exit that is closed downstream is open upstream
  Buffer<std::int32_t> idle_flow_;  // the flow on each clique's idle arc, which is 0 where there is a price
  Buffer<std::int32_t> excess_;     // at each node; a deficit is negative

  std::span<P> potential_;
  P tolerance_ = 0;
  P max_price_ = 0;  // a price that no arc would pay

  Buffer<P> label_;     // the direction times the node's next potential
  Buffer<Index> rank_;  // in the order of settling; no_index if not settled, on the path, or a dead end
  Buffer<Index> queue_;
  NodeHeap<P> heap_;

  struct Visit {
    Index node;
    Index rank;
    Index exit = no_index;
  };
  std::vector<Visit> path_;
  std::int64_t longest_walk_ = 0;  // the most steps in a walk
  Buffer<Index> next_exit_;        // those before it have been given up for this round
};

}  // namespace ifvs
