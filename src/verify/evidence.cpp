#include <algorithm>
#include <ifvs/recognize.hpp>
#include <vector>

#include "verify/overlaps.hpp"

namespace ifvs {
namespace {

bool are_vertices(const Graph& graph, std::span<const Vertex> listed) {
  return std::ranges::all_of(listed, [&](Vertex v) { return v < graph.vertex_count(); });
}

bool is_chordless_cycle(const Graph& graph, std::span<const Vertex> cycle) {
  if (cycle.size() < 4 || !are_vertices(graph, cycle)) return false;
  std::vector<bool> on_cycle(graph.vertex_count());
  for (const Vertex v : cycle) {
    if (on_cycle[v]) return false;
    on_cycle[v] = true;
  }
  Vertex previous = cycle.back();
  for (const Vertex v : cycle) {
    if (std::ranges::count(graph.neighbours(v), previous) != 1) return false;
    if (std::ranges::count_if(graph.neighbours(v), [&](Vertex u) { return on_cycle[u]; }) != 2) return false;
    previous = v;
  }
  return true;
}

bool has_path_avoiding(const Graph& graph, Vertex from, Vertex to, Vertex avoided) {
  std::vector<bool> closed(graph.vertex_count());
  closed[avoided] = true;
  for (const Vertex v : graph.neighbours(avoided)) closed[v] = true;
  if (closed[from] || closed[to]) return false;
  closed[from] = true;
  std::vector<Vertex> queue{from};
  for (std::size_t i = 0; i < queue.size() && !closed[to]; ++i) {
    for (const Vertex v : graph.neighbours(queue[i])) {
      if (!closed[v]) queue.push_back(v);
      closed[v] = true;
    }
  }
  return closed[to];
}

bool is_asteroidal_triple(const Graph& graph, const std::array<Vertex, 3>& triple) {
  const auto [x, y, z] = triple;
  return are_vertices(graph, triple) && has_path_avoiding(graph, x, y, z) && has_path_avoiding(graph, y, z, x) &&
         has_path_avoiding(graph, z, x, y);
}

}  // namespace

bool evidence_holds(const Graph& graph, const Recognition& recognition) {
  switch (recognition.graph_class) {
    case GraphClass::interval:
      return graph::count_true_overlaps(graph, recognition.model) == graph.edge_count();
    case GraphClass::chordal:
      return is_asteroidal_triple(graph, recognition.asteroidal_triple);
    case GraphClass::other:
      return is_chordless_cycle(graph, recognition.chordless_cycle);
  }
  return false;
}

}  // namespace ifvs
