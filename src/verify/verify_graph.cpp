#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/verify_graph.hpp>
#include <optional>
#include <utility>
#include <vector>

#include "verify/overlaps.hpp"
#include "verify/subgraph_bound.hpp"

namespace ifvs {
namespace {

void check_input(const Graph& graph, const VertexWeights& weights, const Options& options) {
  if (options.max_overlap < 0) throw InvalidInput("max_overlap must be 0 or more");
  if (options.is_cover() || !options.caps.empty())
    throw InvalidInput("a graph has one cap, and no other caps or floors");
  if ((graph.is_directed() || !graph.double_edges().empty()) && options.max_overlap != 2)
    throw InvalidInput("directed graphs and multigraphs have only the cap 2");
  if (weights.size() != 0 && weights.size() != graph.vertex_count()) throw InvalidInput("not one weight a vertex");
  Sum room = max_total_weight;
  for (std::size_t v = 0; v < weights.size(); ++v) {
    if (weights[v] < 0 || weights[v] > room) throw InvalidInput("vertex " + std::to_string(v) + " has a bad weight");
    room -= weights[v];
  }
}

// Is the list of removals well formed? Fills in `kept` on the way.
Verdict check_removals(const VertexWeights& weights, const Solution& solution, std::vector<bool>& kept) {
  Sum total = 0;
  for (const std::size_t v : solution.removed) {
    if (v >= kept.size()) return {Fault::unknown_interval, v};
    if (!kept[v]) return {Fault::removed_twice, v};
    kept[v] = false;
    total += weights[v];
  }
  if (total != solution.removed_weight) return {Fault::wrong_weight, std::nullopt, solution.removed_weight, total};
  return {};
}

// Takes away vertices with fewer than `cap` neighbours for as long as there are any, and returns one that is left.
std::optional<Vertex> find_overload(const Graph& graph, std::vector<bool> left, std::int64_t cap) {
  std::vector<std::int64_t> degree(graph.vertex_count());
  std::vector<Vertex> loose;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (!left[v]) continue;
    degree[v] = std::ranges::count_if(graph.neighbours(v), [&](Vertex u) { return left[u]; });
    if (degree[v] < cap) loose.push_back(v);
  }
  while (!loose.empty()) {
    const Vertex v = loose.back();
    loose.pop_back();
    left[v] = false;
    for (const Vertex u : graph.neighbours(v)) {
      if (left[u] && degree[u]-- == cap) loose.push_back(u);
    }
  }
  const auto stuck = std::find(left.begin(), left.end(), true);
  return stuck == left.end() ? std::nullopt : std::optional(static_cast<Vertex>(stuck - left.begin()));
}

// Likewise, takes away vertices that no arc enters.
std::optional<Vertex> find_directed_cycle(const Graph& graph, std::vector<bool> left) {
  std::vector<std::size_t> entering(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    for (const Vertex head : graph.neighbours(v)) entering[head] += std::size_t{left[v]};
  }
  std::vector<Vertex> loose;
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (left[v] && entering[v] == 0) loose.push_back(v);
  }
  while (!loose.empty()) {
    const Vertex v = loose.back();
    loose.pop_back();
    left[v] = false;
    for (const Vertex head : graph.neighbours(v)) {
      if (--entering[head] == 0 && left[head]) loose.push_back(head);
    }
  }
  const auto stuck = std::find(left.begin(), left.end(), true);
  return stuck == left.end() ? std::nullopt : std::optional(static_cast<Vertex>(stuck - left.begin()));
}

GraphVerdict check_feasibility(const Graph& graph, const std::vector<bool>& kept, std::int64_t cap) {
  for (Vertex v = 0; graph.has_pins() && v < graph.vertex_count(); ++v) {
    if (graph.is_pinned(v) && !kept[v]) return {.fault = GraphFault::in_detail, .detail = {Fault::removed_pin, v}};
  }
  for (const Vertex v : graph.loops()) {
    if (kept[v]) return {.fault = GraphFault::loop_kept, .vertex = v};
  }
  for (const auto [u, v] : graph.double_edges()) {
    if (kept[u] && kept[v]) return {.fault = GraphFault::overloaded, .vertex = u, .detail = {.expected = 2}};
  }
  if (graph.is_directed()) {
    const std::optional<Vertex> v = find_directed_cycle(graph, kept);
    return v ? GraphVerdict{.fault = GraphFault::directed_cycle, .vertex = *v} : GraphVerdict{};
  }
  const std::optional<Vertex> v = find_overload(graph, kept, cap);
  return v ? GraphVerdict{.fault = GraphFault::overloaded, .vertex = *v, .detail = {.expected = cap}} : GraphVerdict{};
}

// Every answer pays for the loops, so they weigh nothing in the rest of the proof.
GraphVerdict check_proof(const Graph& graph, const VertexWeights& weights, const GraphSolution& solution,
                         std::int64_t cap) {
  std::vector<Sum> weight(graph.vertex_count());
  for (std::size_t v = 0; v < weight.size(); ++v) weight[v] = weights[v];
  Sum of_loops = 0;
  for (const Vertex v : graph.loops()) of_loops += std::exchange(weight[v], 0);

  if (cap > 2 && !solution.multipliers.empty()) return {.fault = GraphFault::false_subgraph, .detail = {.interval = 0}};
  GraphVerdict verdict = checker::subgraph_bound(graph, weight, solution.multipliers, solution.price_scale);
  if (!verdict) return verdict;
  verdict.lower_bound += of_loops;

  if (solution.model && !graph.is_directed()) {  // a model says nothing of arcs
    if (!graph::count_true_overlaps(graph, *solution.model)) return {.fault = GraphFault::false_model};
    Solution claim = static_cast<const Solution&>(solution);
    claim.removed_weight -= of_loops;
    std::vector<Interval> model = *solution.model;
    for (Vertex v = 0; v < model.size(); ++v) model[v].pinned = graph.is_pinned(v);
    Intervals intervals(model);
    intervals.wide_weight = Column(weight.data());
    const Verdict priced = verify(intervals, claim, {.max_overlap = cap, .ends = Ends::closed});
    if (!priced) return {.fault = GraphFault::in_detail, .detail = priced};
    verdict.lower_bound = solution.removed_weight;
  }
  verdict.gap = solution.removed_weight - verdict.lower_bound;
  verdict.proven_optimal = verdict.gap == 0;
  return verdict;
}

}  // namespace

GraphVerdict verify_graph(const Graph& graph, const VertexWeights& weights, const GraphSolution& solution,
                          const Options& options) {
  check_input(graph, weights, options);
  std::vector<bool> kept(graph.vertex_count(), true);
  if (const Verdict form = check_removals(weights, solution, kept); !form) {
    return {.fault = GraphFault::in_detail, .detail = form};
  }
  const GraphVerdict feasibility = check_feasibility(graph, kept, options.max_overlap);
  return feasibility ? check_proof(graph, weights, solution, options.max_overlap) : feasibility;
}

std::string describe(const GraphVerdict& verdict, const Wording& wording) {
  const std::string multiplier = "multiplier " + std::to_string(verdict.detail.interval.value_or(0) + 1);
  switch (verdict.fault) {
    case GraphFault::none:
      break;
    case GraphFault::loop_kept:
      return "not feasible: " + wording.interval(verdict.vertex) + " has a loop, but is kept";
    case GraphFault::overloaded:
      return "not feasible: " + wording.interval(verdict.vertex) +
             (verdict.detail.expected == 2 ? " lies on a cycle that is kept, or between two"
                                           : " is among kept vertices that each have at least " +
                                                 to_string(verdict.detail.expected) + " neighbours among them");
    case GraphFault::directed_cycle:
      return "not feasible: " + wording.interval(verdict.vertex) +
             " lies on a directed cycle that is kept, or after one";
    case GraphFault::false_model:
      return "not proven optimal: the intervals are no model of this graph";
    case GraphFault::false_subgraph:
      return "no proof: " + multiplier + " is not on a cycle, a clique or a dense subgraph that must lose something";
    case GraphFault::bad_multiplier:
      return "no proof: " + multiplier + " is negative, or too large to add up";
    case GraphFault::lighter_forest:
      return "not optimal: " + wording.interval(verdict.detail.interval.value()) +
             " is removed, but closes no cycle of kept edges that are pinned or no lighter";
    case GraphFault::in_detail:
      return describe(verdict.detail, wording);
  }
  if (verdict.gap > 0 && verdict.lower_bound > 0) {
    return "feasible; its proof shows a bound of " + wording.weight(verdict.lower_bound) + ", which leaves a gap of " +
           wording.weight(verdict.gap);
  }
  return verdict.proven_optimal ? "feasible and optimal"
                                : "feasible; only feasibility was checked, as there is no proof of optimality";
}

std::string describe(const GraphVerdict& verdict) {
  return describe(verdict, {.interval = [](std::size_t v) { return "vertex " + std::to_string(v); }});
}

}  // namespace ifvs
