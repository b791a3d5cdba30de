// Shows a graph's cycles: where they are, and why each removal of an answer is needed.
#pragma once

#include <cstddef>
#include <ifvs/arcs.hpp>
#include <ifvs/graph.hpp>
#include <ifvs/solve.hpp>
#include <memory>
#include <vector>

namespace ifvs {

// A part of a graph that no cycle leaves: a strongly connected component or, if the graph is undirected, what stays
// connected without the bridges. It has a cycle, though that may be only a loop.
struct Tangle {
  std::vector<Vertex> vertices;  // ascending
  Cycle cycle;
};

// The largest first. Each has a shortest cycle, unless finding one would take a thousand passes over a large tangle, as
// where all its cycles are long; it then has the shortest that was found.
[[nodiscard]] std::vector<Tangle> find_tangles(const Graph& graph);

// For each removal of an answer at a cap of 2, a shortest cycle that no other removal breaks. It copies what it needs.
class RemovalCycles {
 public:
  RemovalCycles(const Graph& graph, const Solution& solution);
  RemovalCycles(const ArcGraph& graph, const Solution& solution);
  ~RemovalCycles();

  // Of the removal at this place in `removed`, in O(m) time. The cycle begins with the vertex, or with the two ends of
  // the arc. It is empty if the removal is needless, as one of an answer that was cut short may be.
  [[nodiscard]] Cycle cycle_of(std::size_t place);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// The vertices that an answer keeps of a directed graph, in an order in which each arc among them leads forwards.
[[nodiscard]] std::vector<Vertex> topological_order(const Graph& graph, const Solution& solution);

}  // namespace ifvs
