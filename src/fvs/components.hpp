// The parts of a graph that no cycle leaves. O(n + m) time, with an explicit stack.
#pragma once

#include <vector>

#include "fvs/piece.hpp"

namespace ifvs::fvs {

// For each vertex, the number from 0 of its strongly connected component or, if the graph is undirected, of what stays
// connected without the bridges. A vertex that is alone in one, and so on no cycle, gets no_index.
[[nodiscard]] std::vector<Index> label_cyclic_components(const Adjacency& out, Vertex size, bool is_directed);

}  // namespace ifvs::fvs
