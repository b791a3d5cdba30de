#include "graph/pinned_vertices.hpp"

#include <algorithm>
#include <ifvs/cycles.hpp>
#include <ifvs/error.hpp>
#include <numeric>
#include <utility>

namespace ifvs::graph {

void refuse_cycle_of_pins(const Graph& pins_alone) {
  const std::vector<Tangle> tangles = find_tangles(pins_alone);
  if (!tangles.empty()) throw PinnedCycle(tangles.back().cycle);
}

void check_pinned_vertices(const Graph& graph, std::int64_t cap) {
  if (!graph.has_pins()) return;
  std::vector<Edge> edges;
  const auto add = [&](Vertex u, Vertex v) {
    if (graph.is_pinned(u) && graph.is_pinned(v) && (u <= v || graph.is_directed())) edges.push_back({u, v});
  };
  for (const Vertex v : graph.loops()) add(v, v);
  for (const auto [u, v] : graph.double_edges()) add(u, v);
  for (Vertex u = 0; cap == 2 && u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbours(u)) add(u, v);
  }
  refuse_cycle_of_pins(Graph(graph.vertex_count(), edges, graph.kind()));
}

void check_pinned_cliques(const Graph& graph, const CliqueTree& tree, std::int64_t cap) {
  for (Clique c = 0; graph.has_pins() && c < tree.size(); ++c) {
    std::vector<std::size_t> pins;
    for (const Rank r : tree.members(c)) {
      if (graph.is_pinned(tree.vertex[r])) pins.push_back(tree.vertex[r]);
    }
    if (std::ssize(pins) <= cap) continue;
    std::ranges::sort(pins);
    const std::size_t last = pins.back();
    throw PinsExceedCap(last, std::move(pins), cap);
  }
}

std::optional<std::vector<Sum>> with_heavy_pins(const Graph& graph, std::span<const Sum> weight) {
  std::vector<Sum> heavy(weight.begin(), weight.end());
  Sum total = std::accumulate(weight.begin(), weight.end(), Sum{0});
  const Sum of_a_pin = total + 1;
  for (Vertex v = 0; graph.has_pins() && v < heavy.size(); ++v) {
    if (!graph.is_pinned(v)) continue;
    heavy[v] = of_a_pin;
    total += of_a_pin;
    if (total > max_total_weight) return std::nullopt;
  }
  return heavy;
}

}  // namespace ifvs::graph
