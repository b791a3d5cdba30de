#include "graph/any_graph.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "base/parallel.hpp"
#include "fvs/ranks.hpp"
#include "fvs/search.hpp"

namespace ifvs::graph {
namespace {

// Lists each arc's tail at its head, which leaves the lists ascending.
template <class ForEachArc>
fvs::Adjacency list_tails(std::size_t vertices, const ForEachArc& for_each_arc_from) {
  std::vector<std::size_t> next(vertices + 1, 0);
  for (Vertex v = 0; v < vertices; ++v) for_each_arc_from(v, [&](Vertex head) { ++next[head + 1]; });
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<std::size_t> first = next;
  std::vector<Vertex> tails(next.back());
  for (Vertex v = 0; v < vertices; ++v) for_each_arc_from(v, [&](Vertex head) { tails[next[head]++] = v; });
  return {std::move(first), std::move(tails)};
}

fvs::Piece to_piece(const Graph& graph, const VertexWeights& weights) {
  const std::size_t size = graph.vertex_count();
  fvs::Piece piece{.is_directed = graph.is_directed(),
                   .weight = std::vector<Sum>(size),
                   .out = {},
                   .in = {},
                   .outer = std::vector<Vertex>(size)};
  for (Vertex v = 0; v < size; ++v) piece.weight[v] = weights[piece.outer[v] = v];
  fvs::Adjacency tails = list_tails(size, [&](Vertex v, const auto& visit) {
    std::ranges::for_each(graph.neighbours(v), visit);
    const std::span<const Edge> doubles = graph.double_edges();
    for (auto edge = std::ranges::lower_bound(doubles, v, {}, &Edge::u); edge != doubles.end() && edge->u == v; ++edge)
      visit(edge->v);
  });
  (piece.is_directed ? piece.in : piece.out) = std::move(tails);
  if (piece.is_directed)
    piece.out = list_tails(size, [&](Vertex v, const auto& visit) { std::ranges::for_each(piece.in[v], visit); });
  return piece;
}

std::optional<fvs::Removal> solve_piece_if_chordal(const fvs::Piece& piece, const SolveIfChordal& solve_if_chordal) {
  constexpr Vertex least_worth_trying = 32;
  if (piece.is_directed || piece.size() < least_worth_trying) return std::nullopt;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < piece.size(); ++v) {
    if (std::ranges::adjacent_find(piece.out[v]) != piece.out[v].end()) return std::nullopt;
    for (const Vertex u : piece.out[v]) {
      if (u < v) edges.push_back({u, v});
    }
  }
  const std::optional<GraphSolution> solution = solve_if_chordal(Graph(piece.size(), edges), piece.weight);
  if (!solution) return std::nullopt;
  fvs::Removal removed(piece.size());
  for (const std::size_t v : solution->removed) removed[v] = 1;
  return removed;
}

// A forest needs two.
std::vector<Lane> colour_forest(const fvs::Piece& piece, const fvs::Removal& removed) {
  std::vector<Lane> lane(piece.size(), no_lane);
  if (piece.is_directed) return lane;
  for (const Vertex v : fvs::order_kept(piece, removed))
    lane[v] = std::ranges::any_of(piece.out[v], [&](Vertex u) { return lane[u] == 1; }) ? 2 : 1;
  return lane;
}

}  // namespace

GraphSolution search_any_graph(const Graph& graph, const VertexWeights& weights, const Options& options,
                               const SolveIfChordal& solve_if_chordal) {
  SearchMonitor monitor(options);
  const fvs::Piece whole = to_piece(graph, weights);
  fvs::Removal looped(whole.size());
  for (const Vertex v : graph.loops()) looped[v] = 1;
  const fvs::Found found = fvs::search(
      whole, looped, [&](const fvs::Piece& piece) { return solve_piece_if_chordal(piece, solve_if_chordal); },
      thread_count(options.threads), monitor);

  GraphSolution solution;
  solution.was_searched = true;
  for (Vertex v = 0; v < whole.size(); ++v) {
    if (found.removed[v] != 0) solution.removed.push_back(v);
  }
  solution.removed_weight = whole.weight_of(found.removed);
  solution.kept_weight = whole.total_weight() - solution.removed_weight;
  solution.lane = colour_forest(whole, found.removed);
  solution.lower_bound = found.lower_bound;
  solution.optimal = found.lower_bound == solution.removed_weight;
  return solution;
}

}  // namespace ifvs::graph
