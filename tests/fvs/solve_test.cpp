// solve_graph() and verify_graph() on graphs that are not chordal, multigraphs and directed graphs.
#include <gtest/gtest.h>

#include <algorithm>
#include <ifvs/ifvs.hpp>
#include <tuple>
#include <vector>

#include "graphs.hpp"
#include "support/instances.hpp"

namespace ifvs::test {
namespace {

void expect_minimal_optimum(const SmallGraph& small) {
  const Graph graph = small.graph();
  const GraphSolution solution = solve_graph(graph, small.weight);
  const Subset removed = subset_of(solution.removed);
  EXPECT_TRUE(small.is_acyclic_without(removed) && verify_graph(graph, small.weight, solution));
  EXPECT_TRUE(solution.optimal && solution.lower_bound == small.least_weight() &&
              small.weight_of(removed) == solution.lower_bound);
  for (const std::size_t v : solution.removed) EXPECT_FALSE(small.is_acyclic_without(removed ^ Subset{1} << v));
  for (const auto [u, v] : graph.is_directed() ? std::vector<Edge>() : small.edges) {
    EXPECT_TRUE(contains(removed, u) || solution.lane[u] != solution.lane[v]);
  }
}

TEST(AnyGraph, AllGraphsOnSixVerticesAreSolved) {
  for (Subset code = 0; code < 1U << 15 && !HasFailure(); ++code) {
    SmallGraph graph{GraphKind::simple, std::vector<Sum>(6, 1), {}};
    for (Vertex v = 0, bit = 0; v < 6; ++v) {
      for (Vertex u = 0; u < v; ++u) {
        if (contains(code, bit++)) graph.edges.push_back({u, v});
      }
    }
    expect_minimal_optimum(graph);
  }
}

TEST(AnyGraph, RandomGraphsOfEveryKindAreSolved) {
  for (std::uint64_t seed = 0; seed < 600 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    SmallGraph graph = random_small_graph(seed, 11);
    if (seed % 5 == 0) graph.edges.push_back({3, 3});
    expect_minimal_optimum(graph);
  }
}

TEST(AnyGraph, TheCheckerAcceptsJustTheFeedbackSets) {
  for (std::uint64_t seed = 0; seed < 90; ++seed) {
    const SmallGraph small = random_small_graph(seed, 7);
    for (Subset removed = 0; removed < 1U << 7; ++removed) {
      GraphSolution claim;
      for (std::size_t v = 0; v < 7; ++v) {
        if (contains(removed, v)) claim.removed.push_back(v);
      }
      claim.removed_weight = small.weight_of(removed);
      const GraphVerdict verdict = verify_graph(small.graph(), small.weight, claim);
      ASSERT_EQ(static_cast<bool>(verdict), small.is_acyclic_without(removed));
      ASSERT_EQ(verdict.proven_optimal, verdict && claim.removed_weight == 0);
    }
  }
}

Graph hard_graph(GraphKind kind) {
  Random random(1);
  std::vector<Edge> edges(12'000);
  for (Edge& edge : edges) edge = {static_cast<Vertex>(random.below(1000)), static_cast<Vertex>(random.below(1000))};
  return {1000, edges, kind};
}

TEST(AnyGraph, ATimeLimitGivesAFeasibleAnswerAndABound) {
  for (const GraphKind kind : {GraphKind::simple, GraphKind::directed}) {
    for (const double seconds : {0.0, 0.2}) {
      const Graph graph = hard_graph(kind);
      const GraphSolution solution = solve_graph(graph, {}, {.time_limit = seconds});
      EXPECT_TRUE(verify_graph(graph, {}, solution));
      EXPECT_TRUE(!solution.optimal && solution.lower_bound < solution.removed_weight);
    }
  }
}

TEST(AnyGraph, TheSearchCanBeCancelled) {
  Sum bound = 0;
  const Options options{.progress = [&](double /*done*/) { return bound == 0; },
                        .on_bounds = [&](Sum /*best*/, Sum told) { bound = told; }};
  EXPECT_THROW(std::ignore = solve_graph(hard_graph(GraphKind::simple), {}, options), Cancelled);
}

// A ladder has width 2, and a ring of arcs reduces to nothing. Either would overflow a stack that followed it.
TEST(AnyGraph, LongGraphsAreProved) {
  constexpr Vertex length = 60'000;
  std::vector<Edge> ring;
  std::vector<Edge> ladder;
  for (Vertex v = 0; v < length; ++v) {
    ring.push_back({v, (v + 1) % length});
    if (v >= 2) ladder.push_back({v - 2, v});
    if (v % 2 == 1) ladder.push_back({v - 1, v});
  }
  EXPECT_EQ(solve_graph(Graph(length, ring, GraphKind::directed)).removed.size(), 1U);
  EXPECT_EQ(solve_graph(Graph(length, ladder)).removed.size(), length / 4);
}

TEST(AnyGraph, AChordalPieceNeedsNoTime) {
  std::vector<Edge> edges{{0, 300}, {300, 301}, {301, 302}, {302, 303}, {303, 300}};
  for (Vertex v = 0; v < 300; ++v) {
    for (Vertex u = v - std::min(v, 9U); u < v; ++u) edges.push_back({u, v});
  }
  const GraphSolution solution = solve_graph(Graph(304, edges), {}, {.time_limit = 0});
  EXPECT_TRUE(solution.optimal && solution.removed_weight == 300 * 8 / 10 + 1);
}

// Many pieces that the rules leave, so that threads share them.
TEST(Threads, DoNotChangeTheAnswerOrTheProofOfAGraph) {
  for (const GraphKind kind : {GraphKind::simple, GraphKind::directed}) {
    constexpr Vertex size = 24;
    Random random(2);
    std::vector<Edge> edges;
    for (Vertex first = 0; first < 12 * size; first += size) {
      const auto any = [&] { return first + static_cast<Vertex>(random.below(size)); };
      for (Vertex i = 0; i < 4 * size; ++i) edges.push_back({any(), any()});
    }
    const Graph graph(std::size_t{12} * size, edges, kind);
    const auto solve_on = [&](int threads) {
      const Options options{.threads = threads, .progress = [](double /*done*/) { return true; }, .time_limit = 1000};
      GraphSolution solution = solve_graph(graph, {}, options);
      add_proof(graph, {}, solution, options);
      return solution;
    };
    const GraphSolution alone = solve_on(1);
    const GraphSolution shared = solve_on(4);
    EXPECT_TRUE(alone.optimal && alone == shared && alone.multipliers == shared.multipliers);
  }
}

TEST(AnyGraph, OtherCapsAreRefused) {
  const std::vector<Edge> square{{0, 1}, {1, 2}, {2, 3}, {3, 0}};
  EXPECT_THROW(std::ignore = solve_graph(Graph(4, square), {}, {.max_overlap = 1}), UnsupportedGraph);
  EXPECT_THROW(std::ignore = solve_graph(Graph(4, square, GraphKind::directed), {}, {.max_overlap = 3}), InvalidInput);
  EXPECT_THROW(std::ignore = recognize(Graph(4, square, GraphKind::directed)), InvalidInput);
}

}  // namespace
}  // namespace ifvs::test
