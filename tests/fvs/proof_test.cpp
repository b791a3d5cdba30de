// Multipliers on subgraphs: those that add_proof() finds, and forged ones.
#include <gtest/gtest.h>

#include <algorithm>
#include <ifvs/ifvs.hpp>
#include <vector>

#include "graphs.hpp"
#include "support/instances.hpp"

namespace ifvs::test {
namespace {

using Kind = SubgraphKind;

// With everything removed, so that the answer is feasible.
GraphVerdict check(const SmallGraph& small, std::vector<Multiplier> multipliers, Sum scale = 1, std::int64_t cap = 2) {
  GraphSolution claim;
  for (std::size_t v = 0; v < small.weight.size(); ++v) claim.removed.push_back(v);
  claim.removed_weight = small.weight_of(~Subset{0});
  claim.multipliers = std::move(multipliers);
  claim.price_scale = scale;
  return verify_graph(small.graph(), small.weight, claim, {.max_overlap = cap});
}

SmallGraph complete(GraphKind kind, Vertex size, bool both_ways) {
  SmallGraph graph{kind, std::vector<Sum>(size, 1), {}};
  for (Vertex v = 0; v < size; ++v) {
    for (Vertex u = 0; u < size; ++u) {
      if (u < v || (u > v && both_ways)) graph.edges.push_back({u, v});
    }
  }
  return graph;
}

TEST(GraphProof, WhatIsFoundIsTrueAndMostlyMeetsTheOptimum) {
  int searched = 0;
  int met = 0;
  for (std::uint64_t seed = 0; seed < 360 && !HasFailure(); ++seed) {
    SmallGraph small = random_small_graph(seed, 10);
    if (seed % 5 == 0) small.edges.push_back({3, 3});
    GraphSolution solution = solve_graph(small.graph(), small.weight);
    add_proof(small.graph(), small.weight, solution);
    const GraphVerdict verdict = verify_graph(small.graph(), small.weight, solution);
    EXPECT_TRUE(verdict && verdict.gap >= 0 && verdict.lower_bound + verdict.gap == small.least_weight()) << seed;
    searched += int{!solution.model};
    met += int{!solution.model && verdict.proven_optimal};
  }
  EXPECT_GT(met, searched * 2 / 3);
}

TEST(GraphProof, NoMultipliersProveTooMuch) {
  int accepted = 0;
  for (std::uint64_t seed = 0; seed < 300 && !HasFailure(); ++seed) {
    const SmallGraph small = random_small_graph(seed, 6);
    Random random(seed);
    const auto some = [&](std::size_t most) {
      std::vector<Vertex> vertices(random.below(most + 1));
      for (Vertex& v : vertices) v = static_cast<Vertex>(random.below(6));
      return vertices;
    };
    const Sum least = small.least_weight();
    std::vector<Multiplier> proof;
    for (int tries = 0; tries < 200; ++tries) {
      Subgraph subgraph{static_cast<Kind>(random.below(3)), some(4)};
      for (std::size_t left = random.below(4); left > 0; --left) subgraph.cliques.push_back(some(3));
      proof.push_back({subgraph, small.weight[random.below(6)] * random.between(0, 10)});
      const GraphVerdict before = check(small, {proof.begin(), proof.end() - 1}, 10);
      const GraphVerdict after = check(small, proof, 10);
      EXPECT_TRUE(after.lower_bound <= least) << seed;
      accepted += int{static_cast<bool>(after)};
      if (after.lower_bound <= before.lower_bound) proof.pop_back();  // it climbs, as a forger would
    }
  }
  EXPECT_GT(accepted, 1000);
}

TEST(GraphProof, EachKindProvesWhatItShould) {
  const SmallGraph five = complete(GraphKind::simple, 5, false);
  EXPECT_TRUE(check(five, {{{Kind::cycle, {0, 2, 4}}, 1}}).lower_bound == 1);
  EXPECT_TRUE(check(five, {{{Kind::clique, {0, 1, 2, 3, 4}}, 1}}).lower_bound == 3);
  for (const GraphKind kind : {GraphKind::directed, GraphKind::multigraph})
    EXPECT_TRUE(check(complete(kind, 5, true), {{{Kind::clique, {0, 1, 2, 3, 4}}, 1}}).lower_bound == 4);

  // Ten edges on five vertices: each counts 3, and 6 must go. So 0.3 for each proves 1.8.
  Subgraph edges{Kind::dense};
  for (const auto [u, v] : five.edges) edges.cliques.push_back({u, v});
  EXPECT_TRUE(check(five, {{edges, 3}}, 10).lower_bound == 2);
}

TEST(GraphProof, AChargeAboveAWeightIsTakenOff) {
  EXPECT_TRUE(check(complete(GraphKind::simple, 3, false), {{{Kind::cycle, {0, 1, 2}}, 2}}).lower_bound == 0);
}

TEST(GraphProof, SumsThatShareNoVertexAreRoundedUpApart) {
  SmallGraph six = complete(GraphKind::simple, 6, false);
  std::ranges::fill(six.weight, 7);
  EXPECT_TRUE(check(six, {{{Kind::cycle, {0, 1, 2}}, 1}, {{Kind::cycle, {3, 4, 5}}, 1}}).lower_bound == 14);
  EXPECT_TRUE(check(six, {{{Kind::cycle, {0, 1, 2}}, 1}, {{Kind::cycle, {2, 4, 5}}, 1}}).lower_bound == 7);
}

TEST(GraphProof, ForgedSubgraphsAreRejected) {
  const SmallGraph square{GraphKind::simple, {1, 1, 1, 1}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}};
  const SmallGraph ring{GraphKind::directed, square.weight, square.edges};
  const SmallGraph four = complete(GraphKind::simple, 4, false);
  const std::vector<std::pair<SmallGraph, Subgraph>> forgeries{
      {square, {Kind::cycle, {0, 1, 2}}},
      {square, {Kind::cycle, {0, 1}}},
      {square, {Kind::cycle, {0}}},
      {square, {Kind::cycle, {}}},
      {square, {Kind::cycle, {0, 1, 2, 1}}},
      {square, {Kind::cycle, {0, 1, 2, 4}}},
      {ring, {Kind::cycle, {3, 2, 1, 0}}},
      {square, {Kind::clique, {0, 1, 2, 3}}},
      {four, {Kind::clique, {0, 1, 2, 2}}},
      {complete(GraphKind::directed, 4, false), {Kind::clique, {0, 1, 2}}},
      {square, {Kind::dense, {}, {{0, 1}, {0, 1}}}},
      {square, {Kind::dense, {}, {{0, 1}, {1, 2}, {2, 0}}}},
      {square, {Kind::dense, {}, {}}},
      {four, {Kind::dense, {}, {{0, 1, 2}, {1, 2, 3}}}},
      {ring, {Kind::dense, {}, {{1, 0}, {2, 1}, {3, 2}, {0, 3}}}}};
  for (std::size_t i = 0; i < forgeries.size(); ++i)
    EXPECT_EQ(check(forgeries[i].first, {{forgeries[i].second, 1}}).fault, GraphFault::false_subgraph) << i;

  const Subgraph cycle{Kind::cycle, {0, 1, 2, 3}};
  EXPECT_TRUE(check(square, {{cycle, 1}}) && check(ring, {{cycle, 1}}));
  EXPECT_EQ(check(square, {{cycle, 1}}, 1, 3).fault, GraphFault::false_subgraph);
  EXPECT_EQ(check(square, {{cycle, -1}}).fault, GraphFault::bad_multiplier);
  EXPECT_EQ(check(square, {{cycle, max_total_weight}}).fault, GraphFault::bad_multiplier);
  EXPECT_EQ(check(square, {{cycle, 1}}, 0).fault, GraphFault::bad_multiplier);
}

}  // namespace
}  // namespace ifvs::test
