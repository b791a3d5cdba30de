#include "graphs.hpp"

#include <algorithm>
#include <array>

#include "support/instances.hpp"

namespace ifvs::test {

fvs::Piece SmallGraph::piece() const {
  const bool is_directed = kind == GraphKind::directed;
  fvs::Piece made{.is_directed = is_directed, .weight = weight, .out = {}, .in = {}, .outer = {}};
  const auto count = [&](Vertex from, Vertex to) {
    return std::ranges::count_if(edges, [&](Edge edge) { return edge.u == from && edge.v == to; });
  };
  for (Vertex v = 0; v < weight.size(); ++v) {
    for (Vertex u = 0; u < weight.size(); ++u) {
      const auto copies = is_directed ? std::min(count(v, u), 1L) : std::min(count(v, u) + count(u, v), 2L);
      for (long copy = 0; copy < copies; ++copy) made.out.add(u);
      if (is_directed && count(u, v) > 0) made.in.add(u);
    }
    made.out.end_list();
    if (is_directed) made.in.end_list();
    made.outer.push_back(v);
  }
  return made;
}

// An edge closes a cycle if its head reaches its tail already.
bool SmallGraph::is_acyclic_without(Subset removed) const {
  std::array<Subset, 32> reaches{};
  for (std::size_t v = 0; v < weight.size(); ++v) reaches[v] = Subset{1} << v;
  for (const auto [tail, head] : edges) {
    if (contains(removed, tail) || contains(removed, head)) continue;
    if (contains(reaches[head], tail)) return false;
    const Subset gained = reaches[head] | (kind == GraphKind::directed ? 0 : reaches[tail]);
    for (std::size_t v = 0; v < weight.size(); ++v) {
      if (contains(reaches[v], tail) || (kind != GraphKind::directed && contains(gained, v))) reaches[v] |= gained;
    }
  }
  return true;
}

Sum SmallGraph::weight_of(Subset removed) const {
  Sum total = 0;
  for (std::size_t v = 0; v < weight.size(); ++v) total += contains(removed, v) ? weight[v] : 0;
  return total;
}

std::vector<Subset> SmallGraph::feedback_sets() const {
  std::vector<Subset> all;
  for (Subset removed = 0; removed < Subset{1} << weight.size(); ++removed) {
    if (is_acyclic_without(removed)) all.push_back(removed);
  }
  return all;
}

Sum SmallGraph::least_weight() const {
  Sum least = weight_of(~Subset{0});
  for (Subset removed = 0; removed < Subset{1} << weight.size(); ++removed) {
    if (weight_of(removed) < least && is_acyclic_without(removed)) least = weight_of(removed);
  }
  return least;
}

SmallGraph random_small_graph(std::uint64_t seed, Vertex size) {
  Random random(seed);
  SmallGraph made{.kind = static_cast<GraphKind>(seed % 3), .weight = std::vector<Sum>(size, 1), .edges = {}};
  const std::array<std::array<Sum, 2>, 4> ranges{{{1, 0}, {0, 3}, {1, 1000}, {Sum{1} << 100, 3}}};
  const auto [least, spread] = ranges[seed / 3 % 4];
  for (Sum& weight : made.weight) weight = least + random.between(0, static_cast<std::int64_t>(spread));
  const std::size_t degree = 2 + random.below(6);
  const std::size_t doubling = made.kind == GraphKind::simple ? 0 : random.below(4);
  for (Vertex v = 0; v < size; ++v) {
    for (Vertex u = 0; u < v; ++u) {
      if (random.below(size) >= degree) continue;
      made.edges.push_back(random.one_in(2) ? Edge{u, v} : Edge{v, u});
      if (random.below(6) < doubling) made.edges.push_back({made.edges.back().v, made.edges.back().u});
    }
  }
  return made;
}

SmallGraph to_small_graph(const fvs::Piece& piece) {
  SmallGraph made{piece.is_directed ? GraphKind::directed : GraphKind::multigraph, piece.weight, {}};
  for (Vertex v = 0; v < piece.size(); ++v) {
    for (const Vertex u : piece.out[v]) {
      if (piece.is_directed || u < v) made.edges.push_back({v, u});
    }
  }
  return made;
}

Subset subset_of_removal(const fvs::Removal& removed) {
  Subset subset = 0;
  for (std::size_t v = 0; v < removed.size(); ++v) subset |= Subset{removed[v]} << v;
  return subset;
}

}  // namespace ifvs::test
