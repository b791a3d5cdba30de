// A graph and an answer as src/fvs holds them.
#pragma once

#include <ifvs/graph.hpp>

#include "fvs/piece.hpp"

namespace ifvs::graph {

// Without its loops.
[[nodiscard]] fvs::Piece to_piece(const Graph& graph, const VertexWeights& weights = {});

template <class Vertices>
[[nodiscard]] fvs::Removal as_removal(const Graph& graph, const Vertices& vertices) {
  fvs::Removal removed(graph.vertex_count());
  for (const std::size_t v : vertices) removed.at(v) = 1;
  return removed;
}

}  // namespace ifvs::graph
