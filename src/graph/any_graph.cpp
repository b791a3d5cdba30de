#include "graph/any_graph.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/verify_graph.hpp>
#include <vector>

#include "base/parallel.hpp"
#include "fvs/proof.hpp"
#include "fvs/ranks.hpp"
#include "fvs/search.hpp"
#include "graph/to_piece.hpp"

namespace ifvs {
namespace graph {
namespace {

std::optional<fvs::Removal> solve_piece_if_chordal(const fvs::Piece& piece, const SolveIfChordal& solve_if_chordal) {
  constexpr Vertex least_worth_trying = 32;
  if (piece.is_directed || piece.size() < least_worth_trying) return std::nullopt;
  // In a chordal piece every edge is on a triangle, so one edge rules most others out.
  const auto is_common = [&](Vertex v) { return std::ranges::binary_search(piece.out[piece.out[0].front()], v); };
  if (std::ranges::none_of(piece.out[0], is_common)) return std::nullopt;
  std::vector<Edge> edges;
  for (Vertex v = 0; v < piece.size(); ++v) {
    if (std::ranges::adjacent_find(piece.out[v]) != piece.out[v].end()) return std::nullopt;
    for (const Vertex u : piece.out[v]) {
      if (u < v) edges.push_back({u, v});
    }
  }
  Graph graph(piece.size(), edges);
  std::vector<Sum> weight = piece.weight;
  for (Vertex v = 0; v < piece.size(); ++v) {
    if (!piece.is_pinned(v)) continue;
    graph.pin(v);
    weight[v] = 0;
  }
  const std::optional<GraphSolution> solution = solve_if_chordal(graph, weight);
  return solution ? std::optional(as_removal(graph, solution->removed)) : std::nullopt;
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
                               SearchMonitor& monitor, const SolveIfChordal& solve_if_chordal) {
  const fvs::Piece whole = to_piece(graph, weights);
  const fvs::Found found = fvs::search(
      whole, as_removal(graph, graph.loops()),
      [&](const fvs::Piece& piece) { return solve_piece_if_chordal(piece, solve_if_chordal); },
      thread_count(options.threads), monitor);

  GraphSolution solution;
  solution.was_searched = true;
  for (Vertex v = 0; v < whole.size(); ++v) {
    (found.removed[v] != 0 ? solution.removed_weight : solution.kept_weight) += weights[v];
    if (found.removed[v] != 0) solution.removed.push_back(v);
  }
  solution.lane = colour_forest(whole, found.removed);
  solution.lower_bound = found.lower_bound;
  solution.optimal = found.lower_bound == solution.removed_weight;
  return solution;
}

}  // namespace graph

void add_proof(const Graph& graph, const VertexWeights& weights, GraphSolution& solution, const Options& options) {
  SearchMonitor monitor(options);
  if (solution.model || options.max_overlap != 2) return;
  solution.multipliers.clear();
  if (const GraphVerdict verdict = verify_graph(graph, weights, solution, options); !verdict)
    throw InvalidInput("the solution is " + describe(verdict));
  monitor.add(solution.removed_weight, solution.lower_bound);
  monitor.start_telling_bounds();
  fvs::Proof proof =
      fvs::find_proof(graph::to_piece(graph, weights), graph::as_removal(graph, graph.loops()),
                      graph::as_removal(graph, solution.removed), thread_count(options.threads), Deadline(monitor));
  solution.multipliers = std::move(proof.multipliers);
  solution.price_scale = proof.scale;
  if (solution.lower_bound == solution.removed_weight) return;
  solution.lower_bound = std::max(solution.lower_bound, verify_graph(graph, weights, solution, options).lower_bound);
  solution.optimal = solution.lower_bound == solution.removed_weight;
}

}  // namespace ifvs
