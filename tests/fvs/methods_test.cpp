// Each rule, bound and method by itself against brute force, since on small graphs the first leaves nothing to the
// rest.
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <ifvs/verify_graph.hpp>
#include <vector>

#include "fvs/anneal.hpp"
#include "fvs/cuts.hpp"
#include "fvs/piece_problem.hpp"
#include "fvs/quick_bounds.hpp"
#include "fvs/reduce.hpp"
#include "fvs/tree_dp.hpp"
#include "graphs.hpp"
#include "lp/branch_and_cut.hpp"
#include "support/instances.hpp"

namespace ifvs::fvs {
namespace {

using Proposer = lp::CutProgram::Proposer;
using test::SmallGraph;
using test::Subset;

constexpr std::uint64_t plenty = std::uint64_t{1} << 50;  // of steps

class FvsMethods : public testing::Test {
 protected:
  // For the cyclic components of random graphs, with no rule applied.
  template <class Check>
  void for_pieces(std::uint64_t count, Vertex size, const Check& check) {
    for (std::uint64_t seed = 0; seed < count && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      for (const Piece& piece : split(test::random_small_graph(seed, size).piece(), Removal(size)).pieces)
        check(piece, test::to_small_graph(piece));
    }
  }

  static void expect_optimum(const SmallGraph& graph, const Removal& removed) {
    EXPECT_TRUE(graph.is_acyclic_without(test::subset_of_removal(removed)));
    EXPECT_TRUE(graph.weight_of(test::subset_of_removal(removed)) == graph.least_weight());
  }

  void expect_rules_keep_an_optimum(const SmallGraph& graph) const {
    Kernel kernel = split(graph.piece(), Removal(graph.weight.size()));
    reduce(kernel, deadline);
    Sum weight = kernel.weight;
    for (const Piece& piece : kernel.pieces) {
      const SmallGraph rest = test::to_small_graph(piece);
      const Subset best = std::ranges::min(rest.feedback_sets(), {}, [&](Subset each) { return rest.weight_of(each); });
      for (Vertex v = 0; v < piece.size(); ++v) kernel.removed[piece.outer[v]] = std::uint8_t{test::contains(best, v)};
      weight += rest.weight_of(best);
    }
    kernel.lift();
    expect_optimum(graph, kernel.removed);
    EXPECT_TRUE(weight == graph.weight_of(test::subset_of_removal(kernel.removed)));
  }

  Options options{.time_limit = 1000};
  SearchMonitor monitor{options};
  Deadline deadline{monitor};
};

// Each digit of the code says how often an edge is there.
SmallGraph tiny_graph(bool is_directed, std::uint32_t code) {
  const Vertex size = is_directed ? 4 : 5;
  const std::uint32_t base = is_directed ? 2 : 3;
  SmallGraph graph{is_directed ? GraphKind::directed : GraphKind::multigraph, std::vector<Sum>(size, 1), {}};
  for (std::uint32_t pair = 0; pair < size * size; ++pair) {
    const Edge edge{pair / size, pair % size};
    if (edge.u == edge.v || (!is_directed && edge.u > edge.v)) continue;
    graph.edges.insert(graph.edges.end(), code % base, edge);
    code /= base;
  }
  return graph;
}

// Every labelled digraph on 4 vertices, and every multigraph on 5 in steps, under weights 1 to 3.
TEST_F(FvsMethods, TheRulesKeepAnOptimumOfAllTinyGraphs) {
  test::Random random(1);
  for (const bool is_directed : {true, false}) {
    for (std::uint32_t code = 0; code < (is_directed ? 4096U : 59'049U) && !HasFailure(); code += is_directed ? 1 : 7) {
      SmallGraph graph = tiny_graph(is_directed, code);
      expect_rules_keep_an_optimum(graph);
      for (Sum& weight : graph.weight) weight = random.between(1, 3);
      expect_rules_keep_an_optimum(graph);
    }
  }
}

TEST_F(FvsMethods, TheRulesKeepAnOptimumOfRandomGraphs) {
  for (std::uint64_t seed = 0; seed < 1500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    expect_rules_keep_an_optimum(test::random_small_graph(seed, 9));
  }
}

TEST_F(FvsMethods, TheQuickBoundsAreTrue) {
  int met = 0;
  for_pieces(600, 9, [&](const Piece& piece, const SmallGraph& graph) {
    const Sum bound =
        std::max(CyclePacker(piece).pack(plenty, deadline), piece.is_directed ? 0 : bound_by_degrees(piece).bound);
    EXPECT_TRUE(bound <= graph.least_weight());
    met += int{bound == graph.least_weight()};
  });
  EXPECT_GT(met, 100);
}

TEST_F(FvsMethods, DynamicProgrammingIsExact) {
  for_pieces(600, 11, [&](const Piece& piece, const SmallGraph& graph) {
    if (piece.is_directed) return;
    const Elimination order =
        eliminate_by_least_fill(piece, 11, piece.out.total() % 3, plenty, deadline).value_or(Elimination{});
    expect_optimum(graph, solve_over_decomposition(piece, order, 10'000'000, deadline).value_or(Removal{}));
  });
}

TEST_F(FvsMethods, EveryCutHoldsForEveryFeedbackSet) {
  std::size_t by_parity = 0;
  for_pieces(300, 9, [&](const Piece& piece, const SmallGraph& graph) {
    test::Random random(piece.out.total());
    std::vector<double> x(piece.size(), 0);
    FoundCuts found;
    std::vector<Cut>& cuts = found.cuts;
    for (std::uint64_t round = 0; round < 4; ++round) {
      find_cycle_cuts(piece, x, deadline, found);
      find_clique_cuts(piece, x, deadline, found);
      if (!piece.is_directed) find_density_cuts(piece, x, round, deadline, found);
      std::vector<Cut> halved;
      find_parity_cuts(cuts, x, deadline, halved);
      by_parity += halved.size();
      cuts.insert(cuts.end(), halved.begin(), halved.end());
      for (double& each : x) each = static_cast<double>(random.below(7)) / 6;
    }
    for (const Subset removed : graph.feedback_sets()) {
      for (Vertex v = 0; v < piece.size(); ++v) x[v] = test::contains(removed, v) ? 1 : 0;
      EXPECT_TRUE(std::ranges::all_of(cuts, [&](const Cut& cut) { return cut.violation(x) <= 0; }));
    }
  });
  EXPECT_GT(by_parity, 100U);
}

TEST_F(FvsMethods, BranchAndCutIsExactFromNoAnswerAndInSmallSteps) {
  for_pieces(240, 11, [&](const Piece& piece, const SmallGraph& graph) {
    for (const Proposer proposer : {Proposer::highs, Proposer::dual_ascent}) {
      PieceProblem problem(piece);
      lp::Incumbent best(problem);
      lp::BranchAndCut search(problem, best, proposer);
      while (!best.is_proved()) search.run(2000, deadline);
      expect_optimum(graph, best.removed());
    }
  });
}

// Too large for brute force, so that there is much to cut and to branch on.
TEST_F(FvsMethods, BranchAndCutAgreesWithDynamicProgramming) {
  for (std::uint64_t seed = 0; seed < 9; ++seed) {
    SmallGraph grid = test::random_small_graph(3 * seed, 0);
    test::Random random(seed);
    for (Vertex v = 0; v < 60; ++v) {
      grid.weight.push_back(random.between(1, seed % 2 == 0 ? 1 : 9));
      if (v % 5 > 0) grid.edges.push_back({v - 1, v});
      if (v >= 5) grid.edges.push_back({v - 5, v});
      if (v >= 6 && random.one_in(4)) grid.edges.push_back({v - 6, v});
    }
    const Piece piece = grid.piece();
    PieceProblem problem(piece);
    lp::Incumbent best(problem);
    lp::BranchAndCut(problem, best, Proposer::highs).run(plenty, deadline);
    const Elimination order = eliminate_by_least_fill(piece, 12, 0, plenty, deadline).value_or(Elimination{});
    const Removal optimum = solve_over_decomposition(piece, order, 10'000'000, deadline).value_or(Removal(60));
    EXPECT_TRUE(best.is_proved() && best.weight() == piece.weight_of(optimum)) << seed;
  }
}

// Large enough for the short searches to give up, and for several batches with landmarks between them.
TEST_F(FvsMethods, NoVertexCanBePutBackInALargeDirectedGraph) {
  constexpr Vertex size = 16'000;
  test::Random random(1);
  std::vector<Edge> arcs(4 * std::size_t{size});
  for (Edge& arc : arcs) arc = {static_cast<Vertex>(random.below(size)), static_cast<Vertex>(random.below(size))};
  const Graph graph(size, arcs, GraphKind::directed);
  const GraphSolution solution = solve_graph(graph, {}, {.time_limit = 0});
  ASSERT_TRUE(verify_graph(graph, {}, solution));
  for (std::size_t i = 0; i < solution.removed.size(); i += 23) {
    GraphSolution fewer = solution;
    fewer.removed.erase(fewer.removed.begin() + static_cast<std::ptrdiff_t>(i));
    --fewer.removed_weight;
    ASSERT_FALSE(verify_graph(graph, {}, fewer));
  }
}

TEST_F(FvsMethods, AnnealingStaysFeasibleAndMostlyFindsTheOptimum) {
  int runs = 0;
  int optimal = 0;
  for_pieces(240, 10, [&](const Piece& piece, const SmallGraph& graph) {
    for (const Moves moves : {Moves::in_order, piece.is_directed ? Moves::in_order : Moves::in_forest}) {
      const Subset found = test::subset_of_removal(anneal(piece, Removal(piece.size(), 1), moves, 10'000, 1, deadline));
      EXPECT_TRUE(graph.is_acyclic_without(found));
      ++runs;
      optimal += int{graph.weight_of(found) <= graph.least_weight() + (graph.least_weight() >> 60)};
    }
  });
  EXPECT_GT(optimal, runs * 9 / 10);
}

}  // namespace
}  // namespace ifvs::fvs
