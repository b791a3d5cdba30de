#include "graph/order_arcs.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "fvs/arc_order.hpp"
#include "fvs/components.hpp"

namespace ifvs::graph {
namespace {

constexpr std::size_t large_tangle = 200'000;        // in arcs
constexpr double seconds_to_search_an_arc = 1.5e-5;  // on a slow machine, until the search has done as well as this

std::vector<Index> label_tangles(const ArcGraph& graph) {
  const std::span<const WeightedArc> arcs = graph.arcs();
  std::vector<std::size_t> first(graph.vertex_count() + 1, 0);
  for (const WeightedArc& arc : arcs) ++first[arc.from];
  std::partial_sum(first.begin(), first.end(), first.begin());
  std::vector<Vertex> heads(arcs.size());
  for (const WeightedArc& arc : arcs) heads[--first[arc.from]] = arc.to;
  return fvs::label_cyclic_components({std::move(first), std::move(heads)}, static_cast<Vertex>(graph.vertex_count()),
                                      true);
}

// Only the loops are sure to go.
GraphSolution remove_backward_arcs(const ArcGraph& graph, std::span<const Index> tangle,
                                   const fvs::ArcOrder::Ranks& rank) {
  GraphSolution solution;
  for (std::size_t i = 0; const auto& [from, to, weight, is_pinned] : graph.arcs()) {
    const bool goes = from == to || (tangle[from] == tangle[to] && tangle[from] != no_index && rank[from] > rank[to]);
    (goes ? solution.removed_weight : solution.kept_weight) += weight;
    if (goes) solution.removed.push_back(i);
    if (from == to) solution.lower_bound += weight;
    ++i;
  }
  solution.optimal = solution.lower_bound == solution.removed_weight;
  solution.was_searched = true;
  return solution;
}

}  // namespace

bool is_too_large_to_search(std::size_t arcs, const SearchMonitor& monitor) {
  return arcs >= large_tangle && monitor.seconds_left() < seconds_to_search_an_arc * static_cast<double>(arcs);
}

std::optional<GraphSolution> order_if_time_is_short(const ArcGraph& graph, SearchMonitor& monitor) {
  if (!is_too_large_to_search(graph.arcs().size(), monitor)) return std::nullopt;
  const std::vector<Index> tangle = label_tangles(graph);
  std::vector<std::size_t> arcs_in(graph.vertex_count());
  std::vector<fvs::ArcOrder::Arc> arcs;
  arcs.reserve(graph.arcs().size());
  for (const auto& [from, to, weight, is_pinned] : graph.arcs()) {
    if (from == to || tangle[from] != tangle[to] || tangle[from] == no_index) continue;
    ++arcs_in[tangle[from]];
    arcs.push_back({from, to, static_cast<double>(weight), is_pinned});
  }
  if (!is_too_large_to_search(std::ranges::max(arcs_in), monitor)) return std::nullopt;

  const fvs::ArcOrder order(static_cast<Index>(graph.vertex_count()), arcs);
  fvs::ArcOrder::Ranks rank = order.greedy();
  const Deadline deadline(monitor);
  for (std::uint64_t round = 0; !deadline.passed(); ++round)
    rank = order.anneal(std::move(rank), 16 * arcs.size() << std::min<std::uint64_t>(round, 20), round, deadline);
  return remove_backward_arcs(graph, tangle, rank);
}

}  // namespace ifvs::graph
