// Time limits, on a clock that counts the basic blocks which the searches run. So the work is measured by the compiler,
// not by the code under test, and the result is the same on any machine. A block takes about a nanosecond.
#include <gtest/gtest.h>

#include <algorithm>
#include <chrono>
#include <functional>
#include <ifvs/ifvs.hpp>
#include <vector>

#include "support/instances.hpp"

namespace {

std::int64_t blocks = 0;
std::int64_t nanoseconds_a_block = 1;
std::int64_t last_look = 0;
std::int64_t longest_gap = 0;

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): the compiler's and the linker's names
extern "C" void __sanitizer_cov_trace_pc() { ++blocks; }

extern "C" std::int64_t __wrap__ZNSt6chrono3_V212steady_clock3nowEv() {
  longest_gap = std::max(longest_gap, blocks - last_look);
  blocks += 50'000;  // for HiGHS, which is not counted, and looks once an iteration
  last_look = blocks;
  return blocks * nanoseconds_a_block;
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

namespace ifvs::test {
namespace {

// The inputs have a fifth of a million edges or rows, and so get a fifth of the second that a million may take.
constexpr std::size_t size = 200'000;
constexpr std::int64_t most_blocks = 200'000'000;

void expect_to_end_on_time(const std::function<bool(const Options&)>& is_proved) {
  constexpr std::int64_t limit = 600'000'000;
  blocks = last_look = longest_gap = 0;
  nanoseconds_a_block = 1;
  EXPECT_FALSE(is_proved({.time_limit = 1e-9 * limit}));
  EXPECT_LT(longest_gap, most_blocks) << "between two looks at the clock";
  EXPECT_GT(blocks, limit);
  EXPECT_LT(blocks, limit + most_blocks);
}

std::vector<Edge> random_edges(std::size_t vertices, std::size_t count) {
  Random random(1);
  std::vector<Edge> edges(count);
  for (Edge& edge : edges)
    edge = {static_cast<Vertex>(random.below(vertices)), static_cast<Vertex>(random.below(vertices))};
  return edges;
}

void expect_to_end_on_time(const Graph& graph) {
  GraphSolution solution;
  expect_to_end_on_time([&](const Options& options) { return (solution = solve_graph(graph, {}, options)).optimal; });
  blocks = last_look = longest_gap = 0;
  add_proof(graph, {}, solution, {.time_limit = 0.2});
  EXPECT_LT(longest_gap, most_blocks) << "in the proof";
  EXPECT_LT(blocks, 2 * most_blocks) << "in the proof";
}

TEST(Deadline, HoldsWithHubs) {
  constexpr Vertex vertices = 25'000;
  std::vector<Edge> edges = random_edges(vertices, size / 2);
  for (Vertex v = 4; v < vertices; ++v) edges.insert(edges.end(), {{0, v}, {v, 1}, {2, v}, {v, 3}});
  for (const GraphKind kind : {GraphKind::simple, GraphKind::directed}) expect_to_end_on_time({vertices, edges, kind});
}

TEST(Deadline, HoldsOnDenseGraphs) {
  for (const GraphKind kind : {GraphKind::simple, GraphKind::multigraph, GraphKind::directed})
    expect_to_end_on_time({400, random_edges(400, size), kind});
  std::vector<Edge> bipartite = random_edges(300, size);
  for (Edge& edge : bipartite) edge.v += 300;
  expect_to_end_on_time({600, bipartite});
}

TEST(Deadline, HoldsOnLargeSparseGraphs) {
  for (const GraphKind kind : {GraphKind::simple, GraphKind::directed})
    expect_to_end_on_time({size / 3, random_edges(size / 3, size), kind});
}

TEST(Deadline, HoldsOnArcs) {
  std::vector<WeightedArc> arcs;
  for (const Edge edge : random_edges(size / 6, size / 2)) arcs.push_back({edge.u, edge.v});
  const ArcGraph graph(size / 6, arcs);
  expect_to_end_on_time([&](const Options& options) { return solve_arcs(graph, options).optimal; });
}

struct Jobs {
  Jobs(std::size_t count, Coordinate longest) : demands(count) {
    Random random(1);
    rows = random_intervals(random, {.count = count, .span = 100 * static_cast<Coordinate>(count), .longest = longest});
    for (Demand& demand : demands) demand = random.between(1, 100);
    cap = longest / 8;  // half the mean load
  }

  [[nodiscard]] Solution solve_with(Options options) const {
    Intervals view(rows);
    view.demand = Column(demands.data());
    options.max_overlap = cap;
    return solve(view, options);
  }

  std::vector<Interval> rows;
  std::vector<Demand> demands;
  std::int64_t cap;
};

TEST(Deadline, HoldsOnRowsOfAnyLength) {
  for (const Coordinate longest : {10'000, 1'000'000, 10'000'000}) {
    const Jobs jobs(size, longest);
    expect_to_end_on_time([&](const Options& options) { return jobs.solve_with(options).optimal; });
  }
}

TEST(Deadline, HoldsOnNamedResources) {
  for (const std::size_t count : {size / 50, size / 2}) {
    const Jobs jobs(count, 10'000);
    Random random(1);
    Resources resources{.size = 40};
    for (std::size_t i = 0; i < count; ++i)
      resources.current.push_back(static_cast<Resource>(random.below(resources.size)));
    expect_to_end_on_time([&](const Options& options) { return assign(jobs.rows, resources, options).optimal; });
  }
}

// A slow clock is a busy machine. The limit leaves the search only just enough time.
void expect_the_same_under_load(const std::function<Solution(const Options&)>& solve_with) {
  blocks = 0;
  nanoseconds_a_block = 1;
  const Solution at_ease = solve_with({.time_limit = 1000});
  const double seconds_needed = 1e-9 * static_cast<double>(blocks);
  EXPECT_TRUE(at_ease.optimal);
  nanoseconds_a_block = 3;
  EXPECT_TRUE(solve_with({.time_limit = 3.01 * seconds_needed}) == at_ease);
}

TEST(Deadline, ChangesNothingInASearchThatEndsInTime) {
  for (const GraphKind kind : {GraphKind::simple, GraphKind::directed}) {
    const Graph graph(70, random_edges(70, kind == GraphKind::simple ? 150 : 330), kind);
    expect_the_same_under_load([&](const Options& options) {
      return Solution(solve_graph(graph, {}, options));  // NOLINT(cppcoreguidelines-slicing)
    });
  }
  const Jobs jobs(120, 6000);
  expect_the_same_under_load([&](const Options& options) { return jobs.solve_with(options); });
}

}  // namespace
}  // namespace ifvs::test
