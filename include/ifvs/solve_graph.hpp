// Removes vertices of least total weight from a graph so that no clique of more than k is left.
//
// That is solve()'s problem, told in vertices: a feedback vertex set at k = 2 and a vertex cover at k = 1. A vertex
// with a loop conflicts with itself, and is removed at every k. If the rest is chordal, what lies in no clique of
// more than k (at k = 2, on no cycle) is stripped, and then each component is solved on its own:
//
//     an interval graph     at any k, through its model, by solve()      with a proof of optimality
//     a chordal graph       at k <= 2, over its clique tree              exactly
//
// The second takes O(n + m w) time at worst, where w is the size of the largest clique, and O(n + m) memory.
//
// At k = 2 any other graph is searched, directed graphs and multigraphs too, and the answer leaves no cycle. That is
// NP-hard. docs/graph-search.md has the methods.
#pragma once

#include <ifvs/graph.hpp>
#include <ifvs/recognize.hpp>
#include <ifvs/solve.hpp>
#include <memory>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace ifvs {

// Indices are vertices. No two vertices of one lane are adjacent, and peak_overlap is the size of the largest clique.
struct GraphSolution : Solution {
  // What the prices refer to: a closed interval for each vertex, such that those which overlap are adjacent. Stripped
  // edges are missing from it. There is no model, and there are no prices, if a component was merely chordal.
  std::optional<std::vector<Interval>> model;

  // Then there is no model either, and peak_overlap is 0. In a directed graph every vertex has no_lane.
  bool was_searched = false;

  // What add_proof() found, in units of 1 / price_scale.
  std::vector<Multiplier> multipliers{};
};

// No method here solves this graph at this cap; or the search has not proved its answer in the default time.
class UnsupportedGraph : public std::runtime_error {
 public:
  struct Bounds {
    Sum best_weight = 0;
    Sum lower_bound = 0;
  };

  explicit UnsupportedGraph(Recognition evidence, std::optional<Bounds> unproved = std::nullopt);

  // Set if it was the search that fell short.
  [[nodiscard]] std::optional<Bounds> unproved() const { return unproved_; }

  // A chordless cycle; or, at k > 2, an asteroidal triple. Empty for a directed graph, or one with double edges.
  [[nodiscard]] const Recognition& evidence() const { return *evidence_; }

 private:
  std::shared_ptr<const Recognition> evidence_;  // copying an exception must not throw
  std::optional<Bounds> unproved_;
};

// No answer exists: all the vertices, or all the arcs, of this cycle are pinned.
class PinnedCycle : public std::runtime_error {
 public:
  explicit PinnedCycle(Cycle cycle)
      : std::runtime_error("the pins form a cycle"), cycle_(std::make_shared<const Cycle>(std::move(cycle))) {}

  [[nodiscard]] const Cycle& cycle() const { return *cycle_; }

 private:
  std::shared_ptr<const Cycle> cycle_;
};

// The answer is optimal unless Options::time_limit is given. Options::ends is not read. Throws UnsupportedGraph, and
// InvalidInput for a negative cap or weight, for a cap other than 2 beside arcs or double edges, or for a number of
// weights other than the number of vertices. Where the pins leave no answer it throws PinnedCycle, or at other caps
// than 2 PinsExceedCap, with a clique of them.
[[nodiscard]] GraphSolution solve_graph(const Graph& graph, const VertexWeights& weights = {},
                                        const Options& options = {});

// Gives a feedback vertex set that has no model the best multipliers that it finds within Options::time_limit, so that
// verify_graph() can prove a bound. Often that meets the answer. It raises `lower_bound` if it can, and does nothing at
// other caps than 2. Throws InvalidInput if the solution is not feasible.
void add_proof(const Graph& graph, const VertexWeights& weights, GraphSolution& solution, const Options& options = {});

}  // namespace ifvs
