#include "fvs/piece.hpp"

#include <algorithm>

namespace ifvs::fvs {

bool Piece::are_doubly_joined(Vertex a, Vertex b) const {
  if (is_directed) return std::ranges::binary_search(out[a], b) && std::ranges::binary_search(in[a], b);
  const auto [first, last] = std::equal_range(out[a].begin(), out[a].end(), b);
  return last - first > 1;
}

bool Piece::is_subdivided() const {
  const auto is_one_pin = [this](std::span<const Vertex> side) { return side.size() == 1 && is_pinned(side[0]); };
  for (Vertex v = 0; is_directed && v < size(); ++v) {
    if (!is_pinned(v) && !(is_one_pin(in[v]) && is_one_pin(out[v]))) return false;
  }
  return is_directed;
}

void Piece::write_back(const Removal& own, Removal& of_outer) const {
  for (Vertex v = 0; v < size(); ++v) of_outer[outer[v]] = own[v];
}

std::vector<Piece> split_by_label(const Piece& graph, std::span<const Index> label) {
  std::vector<Piece> pieces;
  std::vector<Vertex> own_number(graph.size());
  for (Vertex v = 0; v < graph.size(); ++v) {
    if (label[v] == no_index) continue;
    if (label[v] >= pieces.size()) pieces.resize(label[v] + std::size_t{1});
    Piece& piece = pieces[label[v]];
    own_number[v] = piece.size();
    piece.is_directed = graph.is_directed;
    piece.weight.push_back(graph.weight[v]);
    piece.outer.push_back(v);
  }
  const auto copy_list = [&](Vertex v, const Adjacency& from, Adjacency& to) {
    for (const Vertex u : from[v]) {
      if (label[u] == label[v]) to.add(own_number[u]);
    }
    to.end_list();
  };
  for (Piece& piece : pieces) {
    for (const Vertex v : piece.outer) {
      copy_list(v, graph.out, piece.out);
      if (graph.is_directed) copy_list(v, graph.in, piece.in);
    }
  }
  return pieces;
}

}  // namespace ifvs::fvs
