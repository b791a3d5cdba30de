// The moves of a residual network whose reduced cost is zero. Their cycles lead from one optimum to all the others.
#pragma once

#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "flow/optimal_flow.hpp"
#include "flow/residual_network.hpp"

namespace ifvs {

class Ties {
 public:
  // Takes a snapshot of the network, without its locked arcs. O(n) time, as is each function below.
  void build(const OptimalFlow& flow);

  // The moves along arcs that lie on a cycle, in the order of the arcs.
  [[nodiscard]] std::span<const Move> moves_on_cycles();

  // The path that reverses the fewest arcs. There must be some path.
  [[nodiscard]] std::vector<Move> shortest_path(Index origin, Index goal) const;

 private:
  [[nodiscard]] Index nodes() const { return static_cast<Index>(idle_moves_.size()); }

  // A node's moves are numbered from two before its first exit: across the next clique, across the one before, and then
  // along arcs. A move that is not a tie stays where it is.
  [[nodiscard]] Index first_move(Index node) const { return network_.first_exit[node] + 2 * node; }
  [[nodiscard]] Move move_of(Index node, Index number) const;
  void find_components();

  struct IdleMoves {
    bool forward;
    bool backward;
  };
  Buffer<IdleMoves> idle_moves_;  // of each node
  Buffer<Index> tied_arcs_;
  Buffer<Arc> tied_ends_;
  ResidualNetwork<int> network_;  // of the tied arcs, whose weights no longer matter
  Buffer<Index> tied_arc_of_;     // each exit

  struct Visit {
    Index node;
    Index next_move;
    Index number;
  };
  Buffer<Index> component_;
  std::vector<Visit> visits_;
  std::vector<Index> unplaced_;
  std::vector<Move> on_cycles_;
};

}  // namespace ifvs
