#include <gtest/gtest.h>

#include <algorithm>
#include <ifvs/ifvs.hpp>
#include <optional>
#include <vector>

#include "graphs.hpp"
#include "support/instances.hpp"

namespace ifvs::test {
namespace {

// Ones; 0 to 3; of 100 bits and nearly equal; or small, with some of those.
Sum draw_weight(Random& random, std::uint64_t seed) {
  const Sum small = random.between(0, 3);
  if (seed % 4 < 2) return seed % 4 == 0 ? 1 : small;
  return seed % 4 == 2 || random.below(3) == 0 ? (Sum{1} << 100) + small : small;
}

// With loops and parallel arcs, and for some seeds pins.
struct SmallArcs {
  SmallArcs(std::uint64_t seed, Vertex size, std::size_t count) : vertices(size) {
    Random random(seed);
    kind = seed % 5 < 3 ? GraphKind::directed : GraphKind::multigraph;
    for (std::size_t i = 0; i < count; ++i) {
      const auto from = static_cast<Vertex>(random.below(size));
      const auto to = static_cast<Vertex>(random.below(size));
      listed.push_back({from, to, draw_weight(random, seed), seed % 3 == 0 && random.below(4) == 0});
    }
  }

  [[nodiscard]] ArcGraph graph() const { return {vertices, listed, kind}; }

  [[nodiscard]] bool is_acyclic_without(Subset removed) const {
    SmallGraph rest{kind, std::vector<Sum>(vertices, 1), {}};
    for (std::size_t i = 0; i < listed.size(); ++i) {
      if (!contains(removed, i)) rest.edges.push_back({listed[i].from, listed[i].to});
    }
    return rest.is_acyclic_without(0);
  }

  // Over all sets of the arcs as they are listed. Nothing if the pins leave none.
  [[nodiscard]] std::optional<Sum> least_weight() const {
    std::optional<Sum> least;
    for (Subset removed = 0; removed < Subset{1} << listed.size(); ++removed) {
      Sum weight = 0;
      bool has_pin = false;
      for (std::size_t i = 0; i < listed.size(); ++i) {
        weight += contains(removed, i) ? listed[i].weight : 0;
        has_pin = has_pin || (contains(removed, i) && listed[i].pinned);
      }
      if (!has_pin && (!least || weight < *least) && is_acyclic_without(removed)) least = weight;
    }
    return least;
  }

  Vertex vertices;
  GraphKind kind;
  std::vector<WeightedArc> listed;
};

bool has_arc(const ArcGraph& graph, Vertex from, Vertex to, const auto& test) {
  for (std::size_t i = 0; const WeightedArc& arc : graph.arcs()) {
    const bool joins = (arc.from == from && arc.to == to) || (!graph.is_directed() && arc.from == to && arc.to == from);
    if (joins && test(i)) return true;
    ++i;
  }
  return false;
}

void expect_each_removal_to_close_a_cycle(const ArcGraph& graph, const GraphSolution& best) {
  RemovalCycles cycles(graph, best);
  const auto is_kept = [&](std::size_t i) { return !std::ranges::binary_search(best.removed, i); };
  for (std::size_t place = 0; place < best.removed.size(); ++place) {
    const Cycle cycle = cycles.cycle_of(place);
    ASSERT_FALSE(cycle.empty());
    EXPECT_EQ(cycle[0], graph.arcs()[best.removed[place]].from);
    EXPECT_EQ(cycle[1 % cycle.size()], graph.arcs()[best.removed[place]].to);
    for (std::size_t i = 1; i < cycle.size(); ++i)
      EXPECT_TRUE(has_arc(graph, cycle[i], cycle[(i + 1) % cycle.size()], is_kept));
  }
}

void expect_a_cycle_of_pins(const ArcGraph& graph) {
  try {
    std::ignore = solve_arcs(graph);
    ADD_FAILURE() << "there is no answer";
  } catch (const PinnedCycle& refusal) {
    const Cycle& cycle = refusal.cycle();
    const auto is_pinned = [&](std::size_t i) { return graph.arcs()[i].pinned; };
    for (std::size_t i = 0; i < cycle.size(); ++i)
      EXPECT_TRUE(has_arc(graph, cycle[i], cycle[(i + 1) % cycle.size()], is_pinned));
  }
}

TEST(Arcs, EqualBruteForce) {
  int refused = 0;
  for (std::uint64_t seed = 0; seed < 600 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const SmallArcs small(seed, static_cast<Vertex>(3 + seed % 4), 11);
    const ArcGraph graph = small.graph();
    const std::optional<Sum> least = small.least_weight();
    if (!least) {
      expect_a_cycle_of_pins(graph);
      ++refused;
      continue;
    }
    GraphSolution best = solve_arcs(graph);
    EXPECT_TRUE(best.optimal && best.removed_weight == least && best.lower_bound == least);
    Subset removed = 0;
    for (std::size_t i = 0; i < small.listed.size(); ++i)
      removed |= Subset{std::ranges::binary_search(best.removed, graph.arc_of(i))} << i;
    EXPECT_TRUE(small.is_acyclic_without(removed));
    expect_each_removal_to_close_a_cycle(graph, best);
    add_proof(graph, best);
    const GraphVerdict verdict = verify_arcs(graph, best);
    EXPECT_TRUE(verdict && verdict.lower_bound <= least && (verdict.proven_optimal || graph.is_directed()));
  }
  EXPECT_GT(refused, 20);
}

// The best order of each set of vertices, from those of its subsets.
Sum least_backward_weight(const SmallArcs& small) {
  constexpr Sum none = max_total_weight;
  std::vector<Sum> least(std::size_t{1} << small.vertices, none);
  least[0] = 0;
  for (Subset placed = 0; placed < least.size(); ++placed) {
    for (Vertex next = 0; next < small.vertices && least[placed] < none; ++next) {
      const Subset more = placed | Subset{1} << next;
      Sum weight = least[placed];
      for (const WeightedArc& arc : small.listed) {
        if (arc.from == next && contains(more, arc.to))
          weight = arc.pinned || weight == none ? none : weight + arc.weight;
      }
      if (more != placed) least[more] = std::min(least[more], weight);
    }
  }
  return least.back();
}

TEST(Arcs, EqualTheBestOfAllOrdersOnDenseGraphs) {
  for (std::uint64_t seed = 0; seed < 60 && !HasFailure(); ++seed) {
    SmallArcs small(seed, 11, 70);
    small.kind = GraphKind::directed;
    for (WeightedArc& arc : small.listed) arc.pinned = arc.pinned && arc.from < arc.to;
    const GraphSolution best = solve_arcs(small.graph());
    EXPECT_TRUE(best.removed_weight == least_backward_weight(small) && verify_arcs(small.graph(), best)) << seed;
    EXPECT_TRUE(verify_arcs(small.graph(), solve_arcs(small.graph(), {.time_limit = 0}))) << seed;
  }
}

TEST(Arcs, ATangleTooLargeToSearchGetsAnOrderThatKeepsItsPins) {
  SmallArcs large(0, 40'000, 250'000);
  for (WeightedArc& arc : large.listed) arc.pinned = arc.pinned && arc.from < arc.to;
  const ArcGraph graph = large.graph();
  const GraphSolution good = solve_arcs(graph, {.time_limit = 0});
  EXPECT_TRUE(verify_arcs(graph, good));
  EXPECT_FALSE(good.optimal);
  EXPECT_LT(good.removed.size(), graph.arcs().size() * 2 / 5);  // a random order removes half
}

TEST(Arcs, RepeatsWeighTheirSum) {
  const std::vector<WeightedArc> listed{{0, 1, 2}, {1, 0, 3}, {0, 1, 2}};
  EXPECT_EQ(solve_arcs({2, listed}).removed, std::vector<std::size_t>{1});
  EXPECT_TRUE(solve_arcs({2, listed, GraphKind::simple}).kept_weight == 7);
  EXPECT_TRUE(solve_arcs({2, listed, GraphKind::multigraph}).kept_weight == 3);
}

TEST(Arcs, ForgeriesAreRejected) {
  const ArcGraph graph(3, std::vector<WeightedArc>{{0, 1, 5}, {1, 2, 2}, {2, 0, 1, true}, {1, 1, 1}});
  const auto verdict = [&](std::vector<std::size_t> removed, Sum weight, Cycle cycle = {0, 1, 2}, Sum amount = 2) {
    GraphSolution claim;
    claim.removed = std::move(removed);
    claim.removed_weight = weight;
    claim.multipliers = {{{SubgraphKind::cycle, std::move(cycle)}, amount}};
    return verify_arcs(graph, claim);
  };
  EXPECT_TRUE(verdict({1, 3}, 3).proven_optimal);
  EXPECT_TRUE(verdict({0, 3}, 6, {0, 1, 2}, 5).gap == 3);
  EXPECT_EQ(verdict({2, 3}, 2).detail.fault, Fault::removed_pin);
  EXPECT_EQ(verdict({1, 3}, 2).detail.fault, Fault::wrong_weight);
  EXPECT_EQ(verdict({1}, 2).fault, GraphFault::loop_kept);
  EXPECT_EQ(verdict({3}, 1).fault, GraphFault::directed_cycle);
  for (const Cycle& cycle : {Cycle{0, 2, 1}, {1}, {0, 1, 2, 0, 1, 2}, {}})
    EXPECT_EQ(verdict({1, 3}, 3, cycle).fault, GraphFault::false_subgraph);

  GraphSolution heavier;
  heavier.removed = {0};
  heavier.removed_weight = 5;
  EXPECT_EQ(verify_arcs({3, graph.arcs().first(3), GraphKind::simple}, heavier).fault, GraphFault::lighter_forest);
}

}  // namespace
}  // namespace ifvs::test
