// An optimal answer as a flow with potentials, for an analysis to revise. These moves change it:
//
//     forward along a removed interval    keeps it      costs -weight
//     backward along a kept interval      removes it    costs +weight
//     forward across a clique             frees a lane  costs nothing
//     backward across a clique            takes a lane  costs nothing, if one is spare
//
// A cycle of such moves leads to another feasible answer. With the sum of the prices before a node as its potential, no
// move has a negative reduced cost, which is why the answer is optimal.
#pragma once

#include <ifvs/intervals.hpp>
#include <span>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "flow/solve_flow.hpp"
#include "network/network.hpp"
#include "network/timeline.hpp"

namespace ifvs {

// Along an arc, or across one clique when `arc` is no_index.
struct Move {
  Index tail = 0;
  Index head = 0;
  Index arc = no_index;

  [[nodiscard]] Move reversed() const { return {.tail = head, .head = tail, .arc = arc}; }
};

class OptimalFlow {
 public:
  // Replaces the flow by one stretch of `solution`, which is optimal for `limits`. It will serve while up to
  // `lanes_to_go` lanes are taken away. The stretch may be that of the empty intervals.
  void load(const SortedProblem& problem, Stretch stretch, const SortedSolution& solution, const Limits& limits,
            Index lanes_to_go = 0);

  // Writes the stretch's fates and prices back.
  void store(SortedSolution& solution) const;

  [[nodiscard]] Index size() const { return stretch_.size(); }
  [[nodiscard]] Index nodes() const { return static_cast<Index>(potential.size()); }

  // The move that reverses an arc's fate.
  [[nodiscard]] Move reversal(Index arc) const {
    const Move forward{.tail = arcs[arc].from, .head = arcs[arc].to, .arc = arc};
    return kept[arc] ? forward.reversed() : forward;
  }

  // What that adds to the removed weight.
  [[nodiscard]] Sum cost(Index arc) const { return kept[arc] ? weight[arc] : -weight[arc]; }

  void make(Move move);

  // One arc for each position of the stretch. An interval in no overloaded clique is a loop: a cycle by itself.
  Buffer<Arc> arcs;
  Buffer<Sum> weight;
  Buffer<bool> kept;
  Buffer<bool> locked;  // no search reverses these; at first, they are the pins

  Buffer<Index> spare_lanes;  // in each clique
  Buffer<Sum> potential;      // of each node

 private:
  void load_cliques(const SortedSolution& solution, Index lanes_to_go);

  Stretch stretch_;
  Network network_;
};

}  // namespace ifvs
