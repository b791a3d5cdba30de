// What pins mean for a graph before it is solved.
#pragma once

#include <cstdint>
#include <ifvs/graph.hpp>
#include <optional>
#include <span>
#include <vector>

#include "graph/clique_tree.hpp"

namespace ifvs::graph {

// Throws PinnedCycle if the graph has a cycle.
void refuse_cycle_of_pins(const Graph& pins_alone);

// The same for the pins of this graph. At other caps than 2 only their loops count.
void check_pinned_vertices(const Graph& graph, std::int64_t cap);

// Throws PinsExceedCap if a clique has more pins than the cap.
void check_pinned_cliques(const Graph& graph, const CliqueTree& tree, std::int64_t cap);

// Each pin outweighs all other vertices together, so an exact method in whole numbers keeps it. Nothing if that does
// not fit 128 bits.
[[nodiscard]] std::optional<std::vector<Sum>> with_heavy_pins(const Graph& graph, std::span<const Sum> weight);

}  // namespace ifvs::graph
