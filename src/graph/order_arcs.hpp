// A feedback arc set for a tangle that is too large to search in the time that there is: to subdivide it and split it
// would take most of that, and leave no use for a bound.
#pragma once

#include <ifvs/arcs.hpp>
#include <optional>

#include "base/deadline.hpp"

namespace ifvs::graph {

[[nodiscard]] bool is_too_large_to_search(std::size_t arcs, const SearchMonitor& monitor);

// Nothing if the graph is to be searched. It must be directed, and its pins must have no cycle.
[[nodiscard]] std::optional<GraphSolution> order_if_time_is_short(const ArcGraph& graph, SearchMonitor& monitor);

}  // namespace ifvs::graph
