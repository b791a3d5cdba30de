#include "fvs/put_back.hpp"

#include <algorithm>
#include <vector>

#include "base/disjoint_sets.hpp"
#include "fvs/ranks.hpp"

namespace ifvs::fvs {
namespace {

std::vector<Vertex> removed_in_order(const Piece& graph, const Removal& removed) {
  std::vector<std::pair<double, Vertex>> keyed;
  for (Vertex v = 0; v < graph.size(); ++v) {
    const std::size_t edges = graph.out[v].size() + (graph.is_directed ? graph.in[v].size() : 0);
    if (removed[v] != 0) keyed.emplace_back(-static_cast<double>(graph.weight[v]) / static_cast<double>(edges + 1), v);
  }
  std::ranges::sort(keyed);
  std::vector<Vertex> order(keyed.size());
  std::ranges::transform(keyed, order.begin(), &std::pair<double, Vertex>::second);
  return order;
}

void put_back_undirected(const Piece& graph, std::span<const Vertex> order, Removal& removed) {
  DisjointSets trees(graph.size());
  const auto attach = [&](Vertex v) {
    for (const Vertex u : graph.out[v]) {
      if (removed[u] == 0) trees.unite(u, v);
    }
  };
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (removed[v] == 0) attach(v);
  }
  std::vector<Vertex> touched_by(graph.size(), no_index);
  for (const Vertex v : order) {
    const auto closes_cycle = [&](Vertex u) {
      return removed[u] == 0 && std::exchange(touched_by[trees.find(u)], v) == v;
    };
    if (std::ranges::any_of(graph.out[v], closes_cycle)) continue;
    attach(v);
    removed[v] = 0;
  }
}

void put_back_in_order(const Piece& graph, std::span<const Vertex> order, Removal& removed, const Deadline& deadline) {
  if (graph.is_directed) {
    put_back_directed(graph, order, removed, deadline);
  } else {
    put_back_undirected(graph, order, removed);
  }
}

}  // namespace

void put_back(const Piece& graph, Removal& removed, const Deadline& deadline, const Removal& forced) {
  std::vector<Vertex> order = removed_in_order(graph, removed);
  if (!forced.empty()) std::erase_if(order, [&](Vertex v) { return forced[v] != 0; });
  put_back_in_order(graph, order, removed, deadline);
}

// Directed, a vertex is kept only if it can stand first or last, which needs no search. Annealing soon does better.
Removal greedy_removal(const Piece& graph) {
  Removal removed = lp::all_but_pins(graph.weight);
  const std::vector<Vertex> order = removed_in_order(graph, removed);
  if (!graph.is_directed) {
    put_back_undirected(graph, order, removed);
    return removed;
  }
  const auto are_all_removed = [&](std::span<const Vertex> side) {
    return std::ranges::all_of(side, [&](Vertex u) { return removed[u] != 0; });
  };
  for (const Vertex v : order)
    removed[v] = std::uint8_t{!are_all_removed(graph.in[v]) && !are_all_removed(graph.out[v])};
  return removed;
}

Removal keep_in_order(const Piece& graph, std::vector<Vertex> order, const Deadline& deadline) {
  Removal removed = lp::all_but_pins(graph.weight);
  std::erase_if(order, [&](Vertex v) { return graph.is_pinned(v); });
  put_back_in_order(graph, order, removed, deadline);
  return removed;
}

bool leaves_no_cycle(const Piece& graph, const Removal& removed) {
  return std::ssize(order_kept(graph, removed)) == std::ranges::count(removed, 0);
}

}  // namespace ifvs::fvs
