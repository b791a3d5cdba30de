// Finds multipliers on the cycles, cliques and dense subgraphs of a graph, which prove a bound to verify_graph().
//
// The search's own bound rests on its rules and its branching, which a checker would have to repeat. So this works on
// the graph as it was given. Each component gets the best of a greedy packing of cycles, the bound by degrees, and a
// linear program whose cuts are all of these three kinds.
#pragma once

#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

struct Proof {
  std::vector<Multiplier> multipliers;
  Sum scale = 1;  // a power of ten: they are in units of 1 / scale
};

// It ends when the bound meets the answer or stops rising. `forced` must be removed in any case, and is left out.
[[nodiscard]] Proof find_proof(const Piece& graph, const Removal& forced, const Removal& answer, std::size_t threads,
                               const Deadline& deadline);

}  // namespace ifvs::fvs
