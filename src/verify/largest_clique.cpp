#include "verify/largest_clique.hpp"

#include <algorithm>
#include <queue>
#include <utility>
#include <vector>

namespace ifvs {

std::optional<std::size_t> largest_clique(const Graph& graph) {
  if (graph.is_directed()) return std::nullopt;
  const std::size_t count = graph.vertex_count();
  std::vector<bool> has_loop(count);
  for (const Vertex v : graph.loops()) has_loop[v] = true;

  std::vector<bool> is_done = has_loop;
  std::vector<std::size_t> visited_neighbours(count);
  std::priority_queue<std::pair<std::size_t, Vertex>> queue;
  for (Vertex v = 0; v < count; ++v) queue.emplace(0, v);
  std::vector<Vertex> largest;
  while (!queue.empty()) {
    const Vertex v = queue.top().second;
    queue.pop();
    if (is_done[v]) continue;
    is_done[v] = true;
    const bool is_largest = visited_neighbours[v] >= largest.size();
    if (is_largest) largest = {v};
    for (const Vertex u : graph.neighbours(v)) {
      if (!is_done[u]) queue.emplace(++visited_neighbours[u], u);
      if (is_largest && is_done[u] && !has_loop[u]) largest.push_back(u);
    }
  }

  std::vector<bool> is_member(count);
  for (const Vertex v : largest) is_member[v] = true;
  for (const Vertex v : largest) {
    if (std::ranges::count_if(graph.neighbours(v), [&](Vertex u) { return is_member[u]; }) + 1 != std::ssize(largest))
      return std::nullopt;
  }
  return std::max(largest.size(), std::min<std::size_t>(count, 1));
}

}  // namespace ifvs
