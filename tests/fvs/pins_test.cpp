#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <ifvs/ifvs.hpp>
#include <optional>
#include <vector>

#include "graphs.hpp"
#include "lp/linear_program.hpp"
#include "lp/weight_levels.hpp"
#include "support/instances.hpp"

namespace ifvs::test {
namespace {

Graph with_pins(const SmallGraph& small, Subset pins) {
  Graph graph = small.graph();
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (contains(pins, v)) graph.pin(v);
  }
  return graph;
}

TEST(Pins, EqualBruteForceOnAnyGraph) {
  int refused = 0;
  for (std::uint64_t seed = 0; seed < 900 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const auto size = static_cast<Vertex>(5 + seed % 10);
    const SmallGraph small = random_small_graph(seed, size);
    Random random(seed);
    const auto pins = static_cast<Subset>(random.below(1U << size) & random.below(1U << size));
    std::optional<Sum> least;
    for (const Subset removed : small.feedback_sets()) {
      if ((removed & pins) == 0) least = std::min(least.value_or(max_total_weight), small.weight_of(removed));
    }
    const Graph graph = with_pins(small, pins);
    if (!least) {
      EXPECT_THROW(std::ignore = solve_graph(graph, small.weight), PinnedCycle);
      ++refused;
      continue;
    }
    GraphSolution best = solve_graph(graph, small.weight);
    EXPECT_TRUE(best.optimal && best.removed_weight == least);
    add_proof(graph, small.weight, best);
    const GraphVerdict verdict = verify_graph(graph, small.weight, best);
    EXPECT_TRUE(verdict && verdict.lower_bound <= least);
    EXPECT_TRUE(verify_graph(graph, small.weight, solve_graph(graph, small.weight, {.time_limit = 0})));
  }
  EXPECT_GT(refused, 20);
  EXPECT_LT(refused, 600);
}

TEST(Pins, HoldAtOtherCapsOnIntervalAndChordalGraphs) {
  const SmallGraph sun{
      GraphKind::simple, {1, 1, 1, 1, 1, 1}, {{0, 1}, {1, 2}, {0, 2}, {3, 0}, {3, 1}, {4, 1}, {4, 2}, {5, 2}, {5, 0}}};
  EXPECT_EQ(solve_graph(with_pins(sun, 0b1), {}, {.max_overlap = 1}).removed, (std::vector<std::size_t>{1, 2, 3, 5}));
  EXPECT_THROW(std::ignore = solve_graph(with_pins(sun, 0b11), {}, {.max_overlap = 1}), PinsExceedCap);
  EXPECT_EQ(solve_graph(with_pins(sun, 0b11)).removed, (std::vector<std::size_t>{2, 3}));

  const SmallGraph path{GraphKind::simple, {1, 1, 1}, {{0, 1}, {1, 2}}};
  const Graph pinned = with_pins(path, 0b10);
  const Options cover{.max_overlap = 1};
  const GraphSolution best = solve_graph(pinned, {}, cover);
  EXPECT_EQ(best.removed, (std::vector<std::size_t>{0, 2}));
  EXPECT_TRUE(verify_graph(pinned, {}, best, cover).proven_optimal);
  EXPECT_FALSE(verify_graph(path.graph(), {}, best, cover));
  EXPECT_EQ(verify_graph(pinned, {}, solve_graph(path.graph(), {}, cover), cover).detail.fault, Fault::removed_pin);
}

TEST(HeavyWeights, NarrowOnesOrderAllSumsAlike) {
  int narrowed = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Random random(seed);
    SmallGraph given;
    for (int i = 0; i < 7; ++i)
      given.weight.push_back((Sum{random.between(0, 3)} << (4 + seed % 100)) + random.between(0, 4));
    const lp::WeightLevels levels(given.weight);
    const SmallGraph narrow{GraphKind::simple, {levels.weights().begin(), levels.weights().end()}, {}};
    narrowed += int{narrow.weight != given.weight};
    for (Subset a = 0; a < 128; ++a) {
      ASSERT_TRUE(levels.to_given(narrow.weight_of(a)) == given.weight_of(a)) << seed;
      const Sum bound = given.weight_of(static_cast<Subset>(random.below(128))) + random.between(0, 40);
      ASSERT_EQ(given.weight_of(a) >= bound, narrow.weight_of(a) >= levels.to_narrow(bound)) << seed;
    }
  }
  EXPECT_GT(narrowed, 50);
}

// The light weights add up to less than a thousand, so any heavier weight gives the same removals.
TEST(HeavyWeights, DoNotSpoilTheBound) {
  if (!lp::LinearProgram::is_available()) GTEST_SKIP();
  constexpr Vertex size = 90;
  Random random(1);
  std::vector<Edge> arcs(4 * size);
  for (Edge& arc : arcs) arc = {static_cast<Vertex>(random.below(size)), static_cast<Vertex>(random.below(size))};
  const Graph graph(size, arcs, GraphKind::directed);
  const auto least_with = [&](Sum heavy) {
    std::vector<Sum> weight(size, heavy);
    for (Vertex v = 0; v < size; ++v) weight[v] = v % 3 == 0 ? heavy : 1 + v % 7;
    const Sum least = solve_graph(graph, weight).removed_weight;  // it throws unless that is proved
    return std::pair(least / heavy, least % heavy);
  };
  for (const int bits : {44, 60, 110}) EXPECT_TRUE(least_with(Sum{1} << bits) == least_with(1000)) << bits;
}

std::size_t fewest_in_a_cycle(const SmallGraph& small, Subset within) {
  const auto all = static_cast<Subset>((1U << small.weight.size()) - 1);
  int fewest = 99;
  for (Subset kept = 0; kept <= all; ++kept) {
    if ((kept & ~within) == 0 && std::popcount(kept) < fewest && !small.is_acyclic_without(all & ~kept))
      fewest = std::popcount(kept);
  }
  return static_cast<std::size_t>(fewest);
}

template <class Vertices>
Subset as_subset(const Vertices& vertices) {
  Subset subset = 0;
  for (const auto v : vertices) subset |= Subset{1} << v;
  return subset;
}

TEST(Cycles, AreTheShortestOfEachTangleAndOfEachRemoval) {
  for (std::uint64_t seed = 0; seed < 500 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const SmallGraph small = random_small_graph(seed, 9);
    const Graph graph = small.graph();
    Subset tangled = 0;
    for (const Tangle& tangle : find_tangles(graph)) {
      EXPECT_EQ(tangle.cycle.size(), fewest_in_a_cycle(small, as_subset(tangle.vertices)));
      EXPECT_EQ(tangle.cycle.size(), fewest_in_a_cycle(small, as_subset(tangle.cycle)));
      tangled |= as_subset(tangle.vertices);
    }
    EXPECT_TRUE(small.is_acyclic_without(tangled));

    const GraphSolution best = solve_graph(graph, small.weight);
    RemovalCycles cycles(graph, best);
    for (std::size_t place = 0; place < best.removed.size(); ++place) {
      const Cycle cycle = cycles.cycle_of(place);
      const Subset own = Subset{1} << best.removed[place];
      EXPECT_EQ(as_subset(cycle) & as_subset(best.removed), own);
      EXPECT_EQ(cycle.size(), fewest_in_a_cycle(small, as_subset(cycle)));
      EXPECT_EQ(cycle.size(), fewest_in_a_cycle(small, ~as_subset(best.removed) | own));
    }
  }
}

}  // namespace
}  // namespace ifvs::test
