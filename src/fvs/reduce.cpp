#include "fvs/reduce.hpp"

#include <algorithm>

#include "fvs/components.hpp"
#include "fvs/shrinking_graph.hpp"

namespace ifvs::fvs {
namespace {

// The pieces keep the graph's `outer` numbers.
std::vector<Piece> cyclic_components(const Piece& graph) {
  std::vector<Piece> pieces =
      split_by_label(graph, label_cyclic_components(graph.out, graph.size(), graph.is_directed));
  for (Piece& piece : pieces) {
    for (Vertex& v : piece.outer) v = graph.outer[v];
  }
  return pieces;
}

// The rules shorten only the plain paths of a subdivided piece, which on a large one is seldom worth their memory.
bool is_worth_reducing(const Piece& piece) {
  constexpr Vertex large = 100'000;
  if (piece.size() < large || !piece.is_subdivided()) return true;
  Vertex on_paths = 0;
  for (Vertex v = 0; v < piece.size(); ++v)
    on_paths += Vertex{piece.is_pinned(v) && piece.in[v].size() + piece.out[v].size() == 2};
  return on_paths > piece.size() / 20;
}

Piece apply_rules(const Piece& piece, Kernel& kernel, const Deadline& deadline) {
  ShrinkingGraph graph(piece, kernel);
  while (const std::optional<Vertex> v = graph.next_changed()) {
    (piece.is_directed ? apply_directed_rules : apply_undirected_rules)(graph, *v);
    if (deadline.passed_after(10 + graph.take_steps())) break;
  }
  Piece rest = graph.remainder();
  if (!piece.is_directed || graph.was_subdivided() || deadline.passed()) return rest;
  return without_needless_arcs(rest, deadline);
}

}  // namespace

Kernel split(const Piece& graph, const Removal& removed) {
  Kernel kernel{.pieces = {}, .weight = graph.weight_of(removed), .removed = removed, .unless = {}};
  if (std::ranges::count(removed, 0) == std::ssize(removed)) {
    kernel.pieces = cyclic_components(graph);
    return kernel;
  }
  std::vector<Index> label(graph.size());
  std::ranges::transform(removed, label.begin(),
                         [](std::uint8_t is_removed) { return is_removed != 0 ? no_index : 0; });
  for (const Piece& rest : split_by_label(graph, label)) kernel.pieces = cyclic_components(rest);
  return kernel;
}

void reduce(Kernel& kernel, const Deadline& deadline) {
  for (std::vector<Piece> waiting = std::exchange(kernel.pieces, {}); !waiting.empty();) {
    Piece piece = std::move(waiting.back());
    waiting.pop_back();
    if (deadline.passed_after(40 * piece.out.total()) || !is_worth_reducing(piece)) {
      kernel.pieces.push_back(std::move(piece));
      continue;
    }
    for (Piece& part : cyclic_components(apply_rules(piece, kernel, deadline))) {
      // Another round for the sake of a few edges could make the time quadratic.
      const bool has_shrunk = part.out.total() + piece.out.total() / 100 < piece.out.total();
      (has_shrunk ? waiting : kernel.pieces).push_back(std::move(part));
    }
  }
}

}  // namespace ifvs::fvs
