#include <algorithm>
#include <ifvs/arcs.hpp>
#include <ifvs/error.hpp>
#include <numeric>
#include <tuple>
#include <vector>

#include "base/deadline.hpp"
#include "base/disjoint_sets.hpp"
#include "graph/order_arcs.hpp"
#include "graph/pinned_vertices.hpp"
#include "model/validate.hpp"

namespace ifvs {
namespace graph {
namespace {

// Each vertex is followed by the middles of its arcs, so that a walk misses the cache once an arc and not twice. A loop
// of its middle stands for a loop, and a pinned arc is left as it is.
struct Subdivision {
  explicit Subdivision(const ArcGraph& given)
      : middle(given.arcs().size()), origin(given.vertex_count() + middle.size()), weight(origin.size(), 0) {
    const std::span<const WeightedArc> arcs = given.arcs();
    std::vector<Vertex> place(given.vertex_count() + 1, 0);
    for (Index i = 0; i < arcs.size(); ++i) middle[i] = ++place[arcs[i].from];
    std::exclusive_scan(place.begin(), place.end(), place.begin(), Vertex{0});
    for (Vertex v = 0; v < given.vertex_count(); ++v) origin[place[v] += v] = v;

    std::vector<Vertex> head(origin.size(), no_index);
    for (Index i = 0; i < arcs.size(); ++i) {
      middle[i] += place[arcs[i].from];
      origin[middle[i]] = i;
      weight[middle[i]] = arcs[i].weight;
      head[middle[i]] = place[arcs[i].to];
    }
    std::vector<Edge> edges;
    edges.reserve(2 * arcs.size());
    const bool has_pins = given.has_pins();
    for (Vertex v = 0, tail = 0; v < head.size(); ++v) {
      if (head[v] == no_index) {
        tail = v;
      } else if (has_pins && arcs[origin[v]].pinned) {
        edges.push_back({tail, head[v]});
      } else if (head[v] == tail) {
        edges.push_back({v, v});
      } else {
        edges.insert(edges.end(), {{tail, v}, {v, head[v]}});
      }
    }
    graph = Graph(origin.size(), edges, GraphKind::directed);
    for (Vertex v = 0; v < given.vertex_count(); ++v) graph.pin(place[v]);
  }

  std::vector<Vertex> middle;  // of each arc
  std::vector<Index> origin;   // the vertex or the arc that each vertex stands for
  std::vector<Sum> weight;
  Graph graph;
};

// Subdividing counts against the time limit.
Options with_time_left(Options options, const SearchMonitor& monitor) {
  if (options.time_limit) options.time_limit = std::max(0.0, *options.time_limit - monitor.seconds_used());
  return options;
}

// By Kruskal's algorithm, with the pins first.
GraphSolution keep_heaviest_forest(const ArcGraph& graph) {
  const std::span<const WeightedArc> edges = graph.arcs();
  std::vector<Index> order(edges.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::sort(order, {}, [&](Index i) { return std::tuple(!edges[i].pinned, -edges[i].weight, i); });
  DisjointSets trees(graph.vertex_count());
  GraphSolution solution;
  for (const Index i : order) {
    const bool is_kept = trees.unite(edges[i].from, edges[i].to);
    (is_kept ? solution.kept_weight : solution.removed_weight) += edges[i].weight;
    if (!is_kept) solution.removed.push_back(i);
  }
  std::ranges::sort(solution.removed);
  solution.lower_bound = solution.removed_weight;
  return solution;
}

void check_pinned_arcs(const ArcGraph& graph) {
  std::vector<Edge> pins;
  for (const WeightedArc& arc : graph.arcs()) {
    if (arc.pinned) pins.push_back({arc.from, arc.to});
  }
  if (!pins.empty()) refuse_cycle_of_pins(Graph(graph.vertex_count(), pins, graph.kind()));
}

}  // namespace
}  // namespace graph

GraphSolution solve_arcs(const ArcGraph& graph, const Options& options) {
  require_one_cap(options, "the solver for arcs");
  if (options.max_overlap != 2 || options.method != Method::automatic)
    throw InvalidInput("arcs are removed only to break cycles, so only for k = 2, by the default method");
  SearchMonitor monitor(options);
  graph::check_pinned_arcs(graph);
  if (!graph.is_directed()) return graph::keep_heaviest_forest(graph);
  if (options.time_limit) {
    if (std::optional<GraphSolution> ordered = graph::order_if_time_is_short(graph, monitor))
      return *std::move(ordered);
  }

  const graph::Subdivision subdivided(graph);
  GraphSolution solution = solve_graph(subdivided.graph, subdivided.weight, graph::with_time_left(options, monitor));
  for (std::size_t& removed : solution.removed) removed = subdivided.origin[removed];
  std::ranges::sort(solution.removed);
  solution.lane = {};
  return solution;
}

void add_proof(const ArcGraph& graph, GraphSolution& solution, const Options& options) {
  const SearchMonitor monitor(options);
  if (!graph.is_directed() || (!solution.optimal && graph::is_too_large_to_search(graph.arcs().size(), monitor)))
    return;
  const graph::Subdivision subdivided(graph);
  GraphSolution proved = solution;
  for (std::size_t& removed : proved.removed) removed = subdivided.middle.at(removed);
  add_proof(subdivided.graph, subdivided.weight, proved, graph::with_time_left(options, monitor));
  for (Multiplier& each : proved.multipliers) {  // no two vertices are a cycle here, so none is on a clique
    Cycle& cycle = each.subgraph.vertices;
    std::erase_if(cycle, [&](Vertex v) { return !subdivided.graph.is_pinned(v); });
    for (Vertex& v : cycle) v = subdivided.origin[v];
  }
  proved.removed = std::move(solution.removed);
  solution = std::move(proved);
}

}  // namespace ifvs
