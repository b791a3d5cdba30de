#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <ifvs/error.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/verify_graph.hpp>
#include <limits>
#include <numeric>

#include "graphs.hpp"

namespace ifvs::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// For each set of vertices, the size of its largest clique; with a loop, too large for any cap.
std::vector<int> largest_cliques(const EdgeList& list) {
  std::vector<unsigned> neighbours(list.vertices);
  for (const auto [u, v] : list.edges) {
    neighbours[u] |= 1U << v;
    neighbours[v] |= 1U << u;
  }
  std::vector<int> largest(1U << list.vertices);
  for (unsigned set = 1; set < largest.size(); ++set) {
    const auto v = static_cast<unsigned>(std::countr_zero(set));
    const unsigned rest = set & (set - 1);
    largest[set] = (neighbours[v] >> v & 1U) != 0 ? 99 : std::max(largest[rest], 1 + largest[rest & neighbours[v]]);
  }
  return largest;
}

Sum lightest_removal(const std::vector<int>& largest, const std::vector<Sum>& weights, std::int64_t cap) {
  std::vector<Sum> weight_of(largest.size());
  Sum heaviest = 0;
  for (unsigned set = 1; set < largest.size(); ++set) {
    weight_of[set] = weight_of[set & (set - 1)] + weights[static_cast<std::size_t>(std::countr_zero(set))];
    if (largest[set] <= cap) heaviest = std::max(heaviest, weight_of[set]);
  }
  return weight_of.back() - heaviest;
}

void expect_proper_lanes(const EdgeList& list, const Solution& best, std::int64_t cap) {
  EXPECT_EQ(std::ranges::count(best.lane, no_lane), std::ssize(best.removed));
  EXPECT_LE(std::ranges::max(best.lane), cap);
  for (const auto [u, v] : list.edges) EXPECT_TRUE(best.lane[u] == no_lane || best.lane[u] != best.lane[v]);
}

void expect_optimal(const EdgeList& list, const std::vector<Sum>& weights, std::int64_t cap) {
  SCOPED_TRACE(describe(list) + ", cap " + to_string(cap));
  const Graph graph = list.graph();
  const std::vector<int> largest = largest_cliques(list);
  const GraphSolution best = solve_graph(graph, weights, {.max_overlap = cap});
  EXPECT_TRUE(best.removed_weight == lightest_removal(largest, weights, cap));
  EXPECT_TRUE(best.removed_weight + best.kept_weight == std::accumulate(weights.begin(), weights.end(), Sum{0}));
  EXPECT_TRUE(!graph.loops().empty() || best.peak_overlap == largest.back());

  std::size_t kept = largest.size() - 1;
  for (const std::size_t v : best.removed) kept -= std::size_t{1} << v;
  EXPECT_LE(largest[kept], cap);
  for (const std::size_t v : best.removed) EXPECT_GT(largest[kept | std::size_t{1} << v], cap) << "needless: " << v;
  expect_proper_lanes(list, best, cap);

  const GraphVerdict verdict = verify_graph(graph, weights, best, {.max_overlap = cap});
  EXPECT_TRUE(verdict) << describe(verdict);
  EXPECT_TRUE(verdict.proven_optimal || recognize(graph).graph_class != GraphClass::interval);
}

std::vector<Sum> random_weights(Vertex count, std::uint64_t limit, Sum scale, Random& random) {
  std::vector<Sum> weights(count);
  for (Sum& weight : weights) weight = scale * random.below(limit);
  return weights;
}

TEST(SolveGraph, EqualsBruteForceOnAllSmallChordalGraphs) {
  Random random(1);
  for (Vertex n = 1; n <= 8; ++n) {
    for (const EdgeList& list : listed_graphs("chordal", n)) {
      const std::int64_t highest_cap = recognize(list.graph()).graph_class == GraphClass::interval ? 4 : 2;
      for (std::int64_t cap = 0; cap <= highest_cap; ++cap) {
        expect_optimal(shuffled(list, random), random_weights(n, 3, 1, random), cap);
        expect_optimal(shuffled(list, random), random_weights(n, 1000, 1, random), cap);
      }
      ASSERT_FALSE(HasFailure());
    }
  }
}

TEST(SolveGraph, EqualsBruteForceWithLoopsAndWideWeights) {
  Random random(2);
  for (Vertex round = 0; round < 900 && !HasFailure(); ++round) {
    EdgeList list = random_chordal(13, 70, random);
    if (round % 4 == 0) list.edges.push_back({round % 13, round % 13});
    const Sum scale = Sum{1} << (round % 3 * 54 + 2);
    expect_optimal(list, random_weights(13, round % 5 == 0 ? 3 : 100, scale, random), round % 7 == 0 ? 1 : 2);
  }
}

// A weightless sun, tied on by triangles, sends an interval graph through the dynamic programme at the same optimum.
TEST(SolveGraph, TheChordalMethodAgreesWithTheIntervalSolverOnLargeGraphs) {
  Random random(3);
  for (std::int64_t round = 0; round < 20; ++round) {
    constexpr Vertex n = 2000;
    const Options options{.max_overlap = 1 + round % 2};
    EdgeList list = random_chordal(n, 0, random);
    std::vector<Sum> weights = random_weights(n, 1000, 1, random);
    const Sum proven = solve_graph(list.graph(), weights, options).removed_weight;

    for (const auto [u, v] : sun().edges) list.edges.push_back({n + u, n + v});
    for (Vertex v = 0; v < n; ++v) list.edges.push_back({v, n});
    weights.resize(list.vertices += 6, 0);
    const GraphSolution best = solve_graph(list.graph(), weights, options);
    EXPECT_FALSE(best.model);
    EXPECT_TRUE(best.removed_weight == proven);
  }
}

TEST(SolveGraph, StripsWhatLiesOnNoCycleAndSoKeepsItsProof) {
  // Three triangles, each on a bridge from a corner of a fourth.
  EdgeList list = cycle(3);
  for (Vertex corner = 0; corner < 3; ++corner) {
    for (const auto [u, v] : cycle(3).edges) list.edges.push_back({list.vertices + u, list.vertices + v});
    list.edges.push_back({corner, list.vertices});
    list.vertices += 3;
  }
  ASSERT_EQ(recognize(list.graph()).graph_class, GraphClass::chordal);
  const GraphSolution best = solve_graph(list.graph());
  EXPECT_EQ(best.removed.size(), 4);
  EXPECT_TRUE(verify_graph(list.graph(), {}, best).proven_optimal);
}

Recognition refusal(const EdgeList& list, std::int64_t cap) {
  try {
    (void)solve_graph(list.graph(), {}, {.max_overlap = cap});
  } catch (const UnsupportedGraph& error) {
    return error.evidence();
  }
  ADD_FAILURE() << "solved";
  return {};
}

TEST(SolveGraph, AtOtherCapsRefusesAChordlessCycleUnlessALoopBreaksIt) {
  EdgeList list = cycle(5);
  EXPECT_THAT(refusal(list, 1).chordless_cycle, ElementsAre(0, 1, 2, 3, 4));
  list.edges.push_back({3, 3});
  EXPECT_THAT(solve_graph(list.graph(), {}, {.max_overlap = 3}).removed, ElementsAre(3));
}

TEST(SolveGraph, AboveTwoRefusesOnlyATripleAmongOverloadedCliques) {
  EdgeList list = sun();
  EXPECT_THAT(solve_graph(list.graph(), {}, {.max_overlap = std::numeric_limits<std::int64_t>::max()}).removed,
              ElementsAre());
  for (Vertex v = 0; v < 6; ++v) list.edges.push_back({v, 6});
  ++list.vertices;
  EXPECT_THAT(refusal(list, 3).asteroidal_triple, ElementsAre(3, 4, 5));
}

TEST(SolveGraph, SolvesTheEmptyGraph) { EXPECT_TRUE(verify_graph({}, {}, solve_graph({})).proven_optimal); }

TEST(SolveGraph, RefusesBadWeightsAndCaps) {
  const Graph graph = path(2).graph();
  for (const std::vector<Sum>& weights : {std::vector<Sum>{1}, {1, -1}, {max_total_weight, 1}}) {
    EXPECT_THROW((void)solve_graph(graph, weights), InvalidInput);
    EXPECT_THROW((void)verify_graph(graph, weights, {}), InvalidInput);
  }
  EXPECT_THROW((void)solve_graph(graph, {}, {.max_overlap = -1}), InvalidInput);
}

TEST(SolveGraph, ReportsRisingProgressAndStopsWhenAsked) {
  Random random(4);
  const Graph graph = random_chordal(100'000, 30, random).graph();
  std::vector<double> reports;
  const auto record = [&](double done) { return reports.push_back(done), true; };
  (void)solve_graph(graph, {}, {.progress = record});
  ASSERT_GT(reports.size(), 2);
  EXPECT_TRUE(std::ranges::is_sorted(reports));
  EXPECT_THROW((void)solve_graph(graph, {}, {.progress = [&](double done) { return done < reports.back(); }}),
               Cancelled);
}

// A triangle whose lightest vertex is 0, and a loop at 3.
class VerifyGraph : public testing::Test {
 protected:
  [[nodiscard]] GraphVerdict verdict() const { return verify_graph(graph, weights, answer); }

  void claim(std::vector<std::size_t> removed, Sum weight) {
    answer.removed = std::move(removed);
    answer.removed_weight = weight;
  }

  Graph graph = EdgeList{4, {{0, 1}, {1, 2}, {2, 0}, {3, 3}}}.graph();
  std::vector<Weight> weights{1, 2, 3, 10};
  GraphSolution answer = solve_graph(graph, weights);
};

TEST_F(VerifyGraph, RejectsAKeptCycleOrLoop) {
  claim({3}, 10);
  EXPECT_EQ(verdict().fault, GraphFault::overloaded);
  claim({0}, 1);
  EXPECT_EQ(describe(verdict()), "not feasible: vertex 3 has a loop, but is kept");
}

TEST_F(VerifyGraph, RejectsAMalformedAnswer) {
  claim({0, 3}, 10);
  EXPECT_EQ(verdict().detail.fault, Fault::wrong_weight);
  claim({0, 0, 3}, 12);
  EXPECT_EQ(verdict().detail.fault, Fault::removed_twice);
  claim({0, 3, 4}, 11);
  EXPECT_EQ(verdict().detail.fault, Fault::unknown_interval);
}

TEST_F(VerifyGraph, RejectsAHeavierAnswer) {
  claim({1, 3}, 12);
  EXPECT_THAT(describe(verdict()), HasSubstr("not proven optimal"));
}

TEST_F(VerifyGraph, RejectsAProofForAnotherGraph) {
  graph = EdgeList{4, {{0, 1}, {1, 2}, {3, 3}}}.graph();
  EXPECT_EQ(verdict().fault, GraphFault::false_model);
}

TEST_F(VerifyGraph, RejectsAProofThatLeansOnPins) {
  answer.model.value().front().pinned = true;
  EXPECT_EQ(verdict().fault, GraphFault::false_model);
}

TEST_F(VerifyGraph, WithoutAModelProvesOnlyTheWeightOfTheLoops) {
  claim({1, 3}, 12);
  answer.model.reset();
  EXPECT_TRUE(verdict());
  EXPECT_FALSE(verdict().proven_optimal);
  EXPECT_THAT(describe(verdict()), HasSubstr("a bound of 10, which leaves a gap of 2"));
}

TEST_F(VerifyGraph, FindsAKeptCycleThatHoldsNoTriangle) {
  EXPECT_EQ(verify_graph(cycle(6).graph(), {}, {}).fault, GraphFault::overloaded);
}

}  // namespace
}  // namespace ifvs::test
