#include "graph/to_piece.hpp"

#include <algorithm>

namespace ifvs::graph {

fvs::Piece to_piece(const Graph& graph, const VertexWeights& weights) {
  const std::size_t size = graph.vertex_count();
  fvs::Piece piece{.is_directed = graph.is_directed(),
                   .weight = std::vector<Sum>(size),
                   .out = {},
                   .in = {},
                   .outer = std::vector<Vertex>(size)};
  for (Vertex v = 0; v < size; ++v) {
    piece.outer[v] = v;
    piece.weight[v] = graph.is_pinned(v) ? lp::pinned : weights[v];
  }
  fvs::Adjacency tails = fvs::list_tails(size, [&](Vertex v, const auto& visit) {
    std::ranges::for_each(graph.neighbours(v), visit);
    const std::span<const Edge> doubles = graph.double_edges();
    for (auto edge = std::ranges::lower_bound(doubles, v, {}, &Edge::u); edge != doubles.end() && edge->u == v; ++edge)
      visit(edge->v);
  });
  (piece.is_directed ? piece.in : piece.out) = std::move(tails);
  if (piece.is_directed)
    piece.out = fvs::list_tails(size, [&](Vertex v, const auto& visit) { std::ranges::for_each(piece.in[v], visit); });
  return piece;
}

}  // namespace ifvs::graph
