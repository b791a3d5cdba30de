// The bound that multipliers on subgraphs prove. verify_graph.hpp has the mathematics.
#pragma once

#include <ifvs/verify_graph.hpp>
#include <span>

namespace ifvs::checker {

// A fault, or else `lower_bound`. The multipliers are in units of 1 / scale.
[[nodiscard]] GraphVerdict subgraph_bound(const Graph& graph, std::span<const Sum> weight,
                                          std::span<const Multiplier> multipliers, Sum scale);

}  // namespace ifvs::checker
