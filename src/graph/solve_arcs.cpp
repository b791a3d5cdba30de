#include <algorithm>
#include <ifvs/arcs.hpp>
#include <ifvs/error.hpp>
#include <numeric>
#include <tuple>
#include <vector>

#include "base/deadline.hpp"
#include "base/disjoint_sets.hpp"
#include "graph/pinned_vertices.hpp"
#include "model/validate.hpp"

namespace ifvs {
namespace graph {
namespace {

// Arc i is vertex n + i. Its own loop stands for a loop, and a pinned arc is left as it is.
struct Subdivision {
  explicit Subdivision(const ArcGraph& arcs) : first_arc(arcs.vertex_count()), weight(first_arc, 0) {
    std::vector<Edge> edges;
    edges.reserve(2 * arcs.arcs().size());
    weight.reserve(first_arc + arcs.arcs().size());
    for (const auto& [from, to, its_weight, is_pinned] : arcs.arcs()) {
      const auto middle = static_cast<Vertex>(weight.size());
      weight.push_back(its_weight);
      if (is_pinned) {
        edges.push_back({from, to});
      } else if (from == to) {
        edges.push_back({middle, middle});
      } else {
        edges.insert(edges.end(), {{from, middle}, {middle, to}});
      }
    }
    graph = Graph(weight.size(), edges, GraphKind::directed);
    for (Vertex v = 0; v < first_arc; ++v) graph.pin(v);
  }

  std::size_t first_arc;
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
  const SearchMonitor monitor(options);
  graph::check_pinned_arcs(graph);
  if (!graph.is_directed()) return graph::keep_heaviest_forest(graph);

  const graph::Subdivision subdivided(graph);
  GraphSolution solution = solve_graph(subdivided.graph, subdivided.weight, graph::with_time_left(options, monitor));
  for (std::size_t& removed : solution.removed) removed -= subdivided.first_arc;
  solution.lane = {};
  return solution;
}

void add_proof(const ArcGraph& graph, GraphSolution& solution, const Options& options) {
  if (!graph.is_directed()) return;
  const SearchMonitor monitor(options);
  const graph::Subdivision subdivided(graph);
  GraphSolution proved = solution;
  for (std::size_t& removed : proved.removed) removed += subdivided.first_arc;
  add_proof(subdivided.graph, subdivided.weight, proved, graph::with_time_left(options, monitor));
  for (Multiplier& each : proved.multipliers)  // no two vertices are a cycle here, so none is on a clique
    std::erase_if(each.subgraph.vertices, [&](Vertex v) { return v >= subdivided.first_arc; });
  proved.removed = std::move(solution.removed);
  solution = std::move(proved);
}

}  // namespace ifvs
