// The size of a largest clique, where that is easy to prove, as it is in a chordal graph.
//
// Vertices are visited in order of most visited neighbours. If none has more than d such, no clique has more than
// d + 1 vertices; and if the d of one are all adjacent, there is such a clique.
#pragma once

#include <cstddef>
#include <ifvs/graph.hpp>
#include <optional>

namespace ifvs {

// The edges of vertices with loops do not count. Nothing if the proof fails.
[[nodiscard]] std::optional<std::size_t> largest_clique(const Graph& graph);

}  // namespace ifvs
