// The ready-built network that every solve step starts from, ours and the peers' alike: sorted, compressed to the
// overloaded cliques, and cut into the same independent pieces.
#pragma once

#include <vector>

#include "contenders.hpp"
#include "network/network.hpp"

namespace ifvs::bench {

struct Piece {
  Network network;
  std::vector<Weight> weight;  // of each arc
};

[[nodiscard]] std::vector<Piece> make_pieces(const Case& input);

// A piece as a minimum cost flow, with its blocks in series. Costs are reduced by the heaviest
// path to the sink, so none is negative.
struct FlowProblem {
  struct FlowArc {
    int from;
    int to;
    int capacity;
    Weight cost;
  };

  std::vector<int> supply;    // of each node: the rise of the room there
  std::vector<FlowArc> arcs;  // ordered by tail
  Weight offset = 0;          // the weight that the flow leaves out is this plus the flow's cost
};

[[nodiscard]] std::vector<FlowProblem> make_flow_problems(const Case& input);

}  // namespace ifvs::bench
