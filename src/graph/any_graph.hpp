// Hands a graph that is not chordal, or is directed or has double edges, to the search in src/fvs.
#pragma once

#include <functional>
#include <ifvs/solve_graph.hpp>
#include <optional>

#include "base/deadline.hpp"

namespace ifvs::graph {

// A minimum feedback vertex set if the graph is chordal, and else nothing.
using SolveIfChordal = std::function<std::optional<GraphSolution>(const Graph&, const VertexWeights&)>;

// The answer may be unproved. The weights must be valid.
[[nodiscard]] GraphSolution search_any_graph(const Graph& graph, const VertexWeights& weights, const Options& options,
                                             SearchMonitor& monitor, const SolveIfChordal& solve_if_chordal);

}  // namespace ifvs::graph
