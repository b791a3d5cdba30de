// Compares a model with a graph. Like all of this folder, it includes nothing from recognition or the solvers.
#pragma once

#include <cstddef>
#include <ifvs/graph.hpp>
#include <optional>
#include <span>

namespace ifvs::graph {

// How many pairs of the closed intervals overlap, provided that each vertex has one, with no group or pin, and every
// such pair is an edge. O(m + n log n) time, however many pairs there are.
[[nodiscard]] std::optional<std::size_t> count_true_overlaps(const Graph& graph, std::span<const Interval> model);

}  // namespace ifvs::graph
