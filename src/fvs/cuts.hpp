// Subgraphs from which every feedback vertex set must take something, and heuristics that find those from which a
// fractional answer takes too little. They return what they have when the deadline passes.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"
#include "lp/cut.hpp"

namespace ifvs::fvs {

using lp::Cut;
using lp::Fractions;
using lp::least_violation;

struct FoundCuts {
  std::vector<Cut> cuts{};
  std::vector<Subgraph>* subgraphs = nullptr;  // for a proof: a cut's `origin` is then its subgraph's place here

  template <class MakeSubgraph>
  void add(Cut cut, const MakeSubgraph& subgraph) {
    if (subgraphs != nullptr) {
      cut.origin = static_cast<Index>(subgraphs->size());
      subgraphs->push_back(subgraph());
    }
    cuts.push_back(std::move(cut));
  }

  void add_cycle(const std::vector<Vertex>& cycle) {
    add(Cut::of(cycle, 1), [&] { return Subgraph{SubgraphKind::cycle, cycle}; });
  }
};

// A cycle loses a vertex. If any is violated, some is found: by Dijkstra's algorithm.
void find_cycle_cuts(const Piece& graph, Fractions x, const Deadline& deadline, FoundCuts& found);

// A clique keeps two vertices at most, and a clique of double edges one. They are grown greedily.
void find_clique_cuts(const Piece& graph, Fractions x, const Deadline& deadline, FoundCuts& found);

// For undirected graphs: what is kept of any subgraph has fewer edges than vertices.
void find_density_cuts(const Piece& graph, Fractions x, std::uint64_t seed, const Deadline& deadline, FoundCuts& found);

}  // namespace ifvs::fvs
