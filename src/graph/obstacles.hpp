// Finds what keeps a graph from being an interval graph.
#pragma once

#include <array>
#include <ifvs/graph.hpp>
#include <vector>

#include "base/progress.hpp"
#include "graph/clique_tree.hpp"

namespace ifvs::graph {

// O(n + m) time.
[[nodiscard]] std::vector<Vertex> find_chordless_cycle(const Graph& graph, CycleWitness witness);

// In a component that cannot be lined up. O((n + m) log n) time.
//
// Take the shortest run of cliques that cannot be lined up. A newcomer x of the last one lies in every minimal obstacle
// there, up to twins, and its neighbours form a clique; in each of Lekkerkerker and Boland's minimal obstacles such a
// vertex belongs to the triple. Searching again from x gives a second one, y, in the same way. The third is then any
// vertex that meets the definition, which can be tested for all of them at once.
[[nodiscard]] std::array<Vertex, 3> find_asteroidal_triple(const CliqueTree& tree, CliqueRange component,
                                                           Progress& progress);

}  // namespace ifvs::graph
