#include <algorithm>
#include <ifvs/arcs.hpp>
#include <map>
#include <numeric>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "verify/inequality_sum.hpp"

namespace ifvs {
namespace {

// Is the list of removals well formed? Fills in `is_removed` on the way.
Verdict check_removed_arcs(std::span<const WeightedArc> arcs, const Solution& solution, std::vector<bool>& is_removed) {
  Sum total = 0;
  for (const std::size_t i : solution.removed) {
    if (i >= arcs.size()) return {Fault::unknown_interval, i};
    if (is_removed[i]) return {Fault::removed_twice, i};
    if (arcs[i].pinned) return {Fault::removed_pin, i};
    is_removed[i] = true;
    total += arcs[i].weight;
  }
  if (total != solution.removed_weight) return {Fault::wrong_weight, std::nullopt, solution.removed_weight, total};
  return {};
}

// From the heaviest edge down, the kept ones must have joined the ends of each removed one by the time it comes.
GraphVerdict check_forest(const ArcGraph& graph, const std::vector<bool>& is_removed) {
  const std::span<const WeightedArc> edges = graph.arcs();
  std::vector<std::size_t> order(edges.size());
  std::iota(order.begin(), order.end(), std::size_t{0});
  std::ranges::sort(order, {},
                    [&](std::size_t i) { return std::tuple(!edges[i].pinned, -edges[i].weight, is_removed[i]); });
  std::vector<Vertex> parent(graph.vertex_count());
  std::iota(parent.begin(), parent.end(), Vertex{0});
  const auto root = [&](Vertex v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  GraphVerdict verdict;
  for (const std::size_t i : order) {
    const Vertex a = root(edges[i].from);
    const Vertex b = root(edges[i].to);
    if (is_removed[i] && a != b) return {.fault = GraphFault::lighter_forest, .detail = {.interval = i}};
    if (is_removed[i]) verdict.lower_bound += edges[i].weight;
    parent[a] = b;
  }
  return verdict;
}

using ArcIndex = std::map<std::pair<Vertex, Vertex>, Vertex>;

// A closed walk loses an arc. Nothing if this is none, or takes an arc twice, or a loop, which is counted apart.
std::optional<checker::Inequality> inequality_of(const Subgraph& cycle, const ArcIndex& index) {
  const std::vector<Vertex>& vertices = cycle.vertices;
  if (cycle.kind != SubgraphKind::cycle || vertices.empty()) return std::nullopt;
  checker::Inequality inequality{.count = {}, .at_least = 1};
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const auto arc = index.find({vertices[i], vertices[(i + 1) % vertices.size()]});
    if (arc == index.end() || !inequality.count.emplace(arc->second, 1).second) return std::nullopt;
  }
  return inequality;
}

GraphVerdict check_cycles(std::span<const WeightedArc> arcs, const GraphSolution& solution) {
  ArcIndex index;
  std::vector<Sum> weight(arcs.size());
  Sum of_loops = 0;
  for (Vertex i = 0; i < arcs.size(); ++i) {
    weight[i] = arcs[i].weight;
    if (arcs[i].from == arcs[i].to) {
      of_loops += weight[i];
    } else if (!solution.multipliers.empty()) {
      index[{arcs[i].from, arcs[i].to}] = i;
    }
  }
  if (solution.multipliers.empty()) return {.lower_bound = of_loops};
  checker::InequalitySum sums(arcs.size());
  for (std::size_t i = 0; i < solution.multipliers.size(); ++i) {
    const auto& [cycle, amount] = solution.multipliers[i];
    const std::optional<checker::Inequality> inequality = inequality_of(cycle, index);
    if (!inequality) return {.fault = GraphFault::false_subgraph, .detail = {.interval = i}};
    if (solution.price_scale < 1 || amount < 0 || !sums.add(*inequality, amount))
      return {.fault = GraphFault::bad_multiplier, .detail = {.interval = i}};
  }
  return {.lower_bound = of_loops + sums.bound(
                                        weight, [&](Vertex i) { return arcs[i].pinned; }, solution.price_scale)};
}

}  // namespace

GraphVerdict verify_arcs(const ArcGraph& graph, const GraphSolution& solution) {
  std::vector<bool> is_removed(graph.arcs().size());
  if (const Verdict form = check_removed_arcs(graph.arcs(), solution, is_removed); !form)
    return {.fault = GraphFault::in_detail, .detail = form};
  if (const GraphVerdict rest = verify_graph(graph.without(solution.removed), {}, {}); !rest) return rest;
  GraphVerdict verdict = graph.is_directed() ? check_cycles(graph.arcs(), solution) : check_forest(graph, is_removed);
  if (!verdict) return verdict;
  verdict.gap = solution.removed_weight - verdict.lower_bound;
  verdict.proven_optimal = verdict.gap == 0;
  return verdict;
}

}  // namespace ifvs
