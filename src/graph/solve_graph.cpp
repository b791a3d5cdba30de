#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/version.hpp>
#include <string>
#include <tuple>
#include <utility>
#include <variant>

#include "base/buffer.hpp"
#include "graph/any_graph.hpp"
#include "graph/chordal.hpp"
#include "graph/clique_order.hpp"
#include "graph/pinned_vertices.hpp"
#include "graph/strip.hpp"
#include "model/validate.hpp"

namespace ifvs {
namespace graph {
namespace {

// Shares of the progress.
constexpr double first_layout_share = 0.6;
constexpr double second_layout_share = 0.1;
constexpr double interval_share = 0.1;
constexpr double chordal_share = 0.2;

// A vertex with a loop is removed whatever it weighs, so the solvers see it as weighing nothing.
std::vector<Sum> weights_at_stake(const Graph& graph, const VertexWeights& weights) {
  if (weights.size() != 0 && weights.size() != graph.vertex_count()) {
    throw InvalidInput(std::to_string(weights.size()) + " weights for " + std::to_string(graph.vertex_count()) +
                       " vertices");
  }
  std::vector<Sum> weight;
  reserve_huge(weight, graph.vertex_count());
  weight.resize(graph.vertex_count());
  Sum total = 0;
  for (std::size_t v = 0; v < weight.size(); ++v) {
    weight[v] = weights[v];
    if (weight[v] < 0) {
      throw InvalidInput("vertex " + std::to_string(v) + " has a negative weight, " + to_string(weight[v]));
    }
    if (weight[v] > max_total_weight - total) throw InvalidInput("the weights add up to more than 2^125");
    total += weight[v];
  }
  for (const Vertex v : graph.loops()) weight[v] = 0;
  return weight;
}

Solution solve_model(const Graph& graph, std::span<const Interval> model, std::span<const Sum> weight, Options options,
                     Progress& progress) {
  Intervals intervals(model);
  intervals.wide_weight = Column(weight.data());
  Buffer<bool> pinned(graph.has_pins() ? model.size() : 0);
  for (Vertex v = 0; v < pinned.size(); ++v) pinned[v] = graph.is_pinned(v);
  if (graph.has_pins()) intervals.pinned = Column(pinned.span().data());
  options.ends = Ends::closed;
  options.progress = [&progress, reported = 0.0](double done) mutable {
    progress.advance(interval_share * (done - std::exchange(reported, done)));
    return true;
  };
  return solve(intervals, options);
}

// In the order of the search, the earlier neighbours of a vertex are all in its home, so k lanes are enough.
std::vector<Lane> assign_lanes(const CliqueTree& tree, const std::vector<bool>& kept) {
  std::vector<Lane> lane(kept.size(), no_lane);
  std::vector<Clique> taken_in(kept.size() + 2, no_index);  // by lane
  for (Clique c = 0; c < tree.size(); ++c) {
    for (const Rank r : tree.separator(c)) taken_in[lane[tree.vertex[r]]] = c;
    Lane next = 1;
    for (const Rank r : tree.newcomers(c)) {
      if (!kept[tree.vertex[r]]) continue;
      while (taken_in[next] == c) ++next;
      lane[tree.vertex[r]] = next++;
    }
  }
  return lane;
}

void sum_up(const CliqueTree& tree, const VertexWeights& weights, const std::vector<bool>& kept, Solution& solution) {
  for (std::size_t v = 0; v < kept.size(); ++v) {
    (kept[v] ? solution.kept_weight : solution.removed_weight) += weights[v];
    if (!kept[v]) solution.removed.push_back(v);
  }
  solution.lane = assign_lanes(tree, kept);
  for (Clique c = 0; c < tree.size(); ++c) {
    solution.peak_overlap = std::max<std::int64_t>(solution.peak_overlap, std::ssize(tree.members(c)));
  }
}

// Nothing if the graph must be searched.
std::optional<GraphSolution> solve_by_component(const Graph& graph, const VertexWeights& weights,
                                                const Options& options) {
  const std::vector<Sum> weight = weights_at_stake(graph, weights);
  const std::int64_t cap = options.max_overlap;
  Progress progress(options.progress, 1);
  const std::optional<Graph> loopless = graph.loops().empty() ? std::nullopt : std::optional(strip_loops(graph));
  const Graph& simple = loopless ? *loopless : graph;
  auto laid_out = order_cliques(simple, progress, first_layout_share);
  if (std::holds_alternative<CycleWitness>(laid_out)) return std::nullopt;
  auto& whole = std::get<CliqueOrder>(laid_out);
  check_pinned_cliques(graph, whole.tree, cap);

  // An interval graph needs no stripping, as solve() does the same to its model.
  std::optional<CliqueOrder> stripped;
  if (!whole.branching.empty()) {
    stripped =
        std::get<CliqueOrder>(order_cliques(strip_slack(simple, whole.tree, cap), progress, second_layout_share));
  }
  CliqueOrder& order = stripped ? *stripped : whole;
  if (!order.branching.empty() && cap > 2) throw UnsupportedGraph(asteroidal_triple_evidence(graph, order, progress));

  std::optional<std::vector<Sum>> heavy;
  if (graph.has_pins() && !order.branching.empty()) {
    heavy = with_heavy_pins(graph, weight);
    if (!heavy && cap == 2) return std::nullopt;  // the search takes any weights
    if (!heavy) throw InvalidInput("the weights have too many digits for a chordal graph with pins; round them");
  }

  Solution on_model = solve_model(graph, order.model, weight, options, progress);
  std::vector<bool> kept(graph.vertex_count(), true);
  for (const std::size_t v : on_model.removed) kept[v] = false;
  for (const Vertex v : graph.loops()) kept[v] = false;

  GraphSolution solution;
  if (order.branching.empty()) {
    solution.model = std::move(order.model);
    solution.prices = std::move(on_model.prices);
  } else {
    solve_chordal(order.tree, order.branching, heavy ? *heavy : weight, static_cast<Index>(cap), kept, progress,
                  chordal_share);
  }
  sum_up(whole.tree, weights, kept, solution);
  solution.lower_bound = solution.removed_weight;
  return solution;
}

GraphSolution search(const Graph& graph, const VertexWeights& weights, const Options& options, SearchMonitor& monitor) {
  GraphSolution solution =
      search_any_graph(graph, weights, options, monitor, [&](const Graph& piece, const VertexWeights& own) {
        const auto poll = [&](double /*done*/) {
          monitor.poll();
          return true;
        };
        return solve_by_component(piece, own, {.threads = options.threads, .progress = poll});
      });
  if (solution.optimal || options.time_limit) return solution;
  const bool is_simple = !graph.is_directed() && graph.double_edges().empty();
  throw UnsupportedGraph(is_simple ? recognize(graph) : Recognition{.graph_class = GraphClass::other},
                         UnsupportedGraph::Bounds{solution.removed_weight, solution.lower_bound});
}

std::string why_unsupported(const Recognition& evidence, const std::optional<UnsupportedGraph::Bounds>& unproved) {
  if (unproved) {
    return "no optimum was proved in " + to_string(Sum{static_cast<int>(default_time_limit)}) +
           " s: the best answer weighs " + to_string(unproved->best_weight) + ", and the bound is " +
           to_string(unproved->lower_bound) + "; give a time_limit to accept such an answer" +
           (highs_version().empty() ? ". " + std::string(highs_is_missing) : "");
  }
  return evidence.graph_class == GraphClass::other
             ? "the graph has a chordless cycle, and such graphs are solved only for k = 2, by the default method"
             : "the graph is chordal but not an interval graph, and those are solved only for k <= 2";
}

}  // namespace
}  // namespace graph

UnsupportedGraph::UnsupportedGraph(Recognition evidence, std::optional<Bounds> unproved)
    : std::runtime_error(graph::why_unsupported(evidence, unproved)),
      evidence_(std::make_shared<const Recognition>(std::move(evidence))),
      unproved_(unproved) {}

GraphSolution solve_graph(const Graph& graph, const VertexWeights& weights, const Options& options) {
  if (options.max_overlap < 0) {
    throw InvalidInput("max_overlap must be 0 or more, not " + to_string(options.max_overlap));
  }
  require_one_cap(options, "the solver for graphs");
  SearchMonitor monitor(options);  // the time that recognition takes counts too
  graph::check_pinned_vertices(graph, options.max_overlap);
  if (graph.is_directed() || !graph.double_edges().empty()) {
    if (options.max_overlap != 2 || options.method != Method::automatic)
      throw InvalidInput("directed graphs and multigraphs are solved only for k = 2, by the default method");
    std::ignore = graph::weights_at_stake(graph, weights);  // for its checks
    return graph::search(graph, weights, options, monitor);
  }
  if (std::optional<GraphSolution> solution = graph::solve_by_component(graph, weights, options))
    return *std::move(solution);
  if (options.max_overlap != 2 || options.method != Method::automatic)
    throw UnsupportedGraph(recognize(graph, options.progress));
  return graph::search(graph, weights, options, monitor);
}

}  // namespace ifvs
