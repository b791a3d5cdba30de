#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/graph.hpp>
#include <numeric>
#include <string>

#include "base/buffer.hpp"
#include "base/index.hpp"

namespace ifvs {

Graph::Graph(std::size_t vertices, std::span<const Edge> edges, GraphKind kind) : kind_(kind) {
  if (vertices > max_intervals) throw InvalidInput("more than " + std::to_string(max_intervals) + " vertices");
  reserve_huge(first_, vertices + 1);
  first_.resize(vertices + 1);
  for (const auto [u, v] : edges) {
    if (std::max(u, v) >= vertices) {
      throw InvalidInput("an edge names vertex " + std::to_string(std::max(u, v)) + ", but there are only " +
                         std::to_string(vertices) + ", numbered from 0");
    }
    if (u == v) {
      loops_.push_back(u);
    } else {
      ++first_[u];
      first_[v] += std::size_t{!is_directed()};
    }
  }
  fill_lists(edges);
  drop_repeats();
  repeated_edges_ = edges.size() - edge_count() - loops_.size();
}

void Graph::pin(Vertex v) {
  if (v >= vertex_count()) throw InvalidInput("there is no vertex " + std::to_string(v) + " to pin");
  is_pinned_.resize(vertex_count());
  is_pinned_[v] = true;
}

// Takes degrees in first_. Each list is filled from its back, which leaves first_ at its front.
void Graph::fill_lists(std::span<const Edge> edges) {
  constexpr std::size_t look_ahead = 16;
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
  reserve_huge(neighbours_, first_.back());
  neighbours_.resize(first_.back());
  for (std::size_t i = edges.size(); i-- > 0;) {
    if (i >= 2 * look_ahead) {  // both the lists' ends and the lists are met in random order
      for (const Vertex end : {edges[i - 2 * look_ahead].u, edges[i - 2 * look_ahead].v})
        __builtin_prefetch(&first_[end]);
      for (const Vertex end : {edges[i - look_ahead].u, edges[i - look_ahead].v})
        __builtin_prefetch(neighbours_.data() + first_[end]);
    }
    const auto [u, v] = edges[i];
    if (u == v) continue;
    neighbours_[--first_[u]] = v;
    if (!is_directed()) neighbours_[--first_[v]] = u;
  }
}

void Graph::drop_repeats() {
  Buffer<Vertex> last_seen_by;
  last_seen_by.assign(vertex_count(), no_index);
  std::size_t size = 0;
  for (Vertex v = 0; v < vertex_count(); ++v) {
    const std::span<const Vertex> listed = neighbours(v);
    first_[v] = size;
    for (const Vertex u : listed) {
      if (last_seen_by[u] == v && kind_ == GraphKind::multigraph) double_edges_.push_back({v, u});
      if (last_seen_by[u] == v) continue;
      last_seen_by[u] = v;
      neighbours_[size++] = u;
    }
  }
  first_.back() = size;
  neighbours_.resize(size);

  const auto ends = [](Edge edge) { return std::pair(edge.u, edge.v); };
  std::ranges::sort(double_edges_, {}, ends);
  double_edges_.erase(
      std::unique(double_edges_.begin(), double_edges_.end(), [&](Edge a, Edge b) { return ends(a) == ends(b); }),
      double_edges_.end());
  std::ranges::sort(loops_);
  loops_.erase(std::unique(loops_.begin(), loops_.end()), loops_.end());
}

}  // namespace ifvs
