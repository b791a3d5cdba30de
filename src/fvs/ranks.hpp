#pragma once

#include <algorithm>
#include <vector>

#include "fvs/piece.hpp"

namespace ifvs::fvs {

// The kept vertices in an order that shows them to have no cycle: every arc leads forwards or, if the graph is
// undirected, each vertex has at most one edge to an earlier one. If they do have a cycle, some are missing.
[[nodiscard]] inline std::vector<Vertex> order_kept(const Piece& graph, const Removal& removed) {
  const std::ptrdiff_t allowed = graph.is_directed ? 0 : 1;
  std::vector<std::ptrdiff_t> later(
      graph.size());  // kept neighbours that are not yet in the order, which grows backwards
  std::vector<Vertex> order;
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (removed[v] != 0) continue;
    later[v] = std::ranges::count_if(graph.out[v], [&](Vertex u) { return removed[u] == 0; });
    if (later[v] <= allowed) order.push_back(v);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const Vertex u : (graph.is_directed ? graph.in : graph.out)[order[i]]) {
      if (removed[u] == 0 && --later[u] == allowed) order.push_back(u);
    }
  }
  std::ranges::reverse(order);
  return order;
}

}  // namespace ifvs::fvs
