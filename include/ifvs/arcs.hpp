// Removes arcs of least total weight from a graph so that no cycle is left: a minimum weight feedback arc set.
//
// In a directed graph that is NP-hard. Each arc becomes a vertex between its two ends, which are pinned, and
// solve_graph() searches that graph. In an undirected graph it is all that a heaviest spanning forest leaves out, which
// takes O(m log m) time. "Arc" stands for an edge too.
#pragma once

#include <cstddef>
#include <ifvs/graph.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/verify_graph.hpp>
#include <span>
#include <vector>

namespace ifvs {

struct WeightedArc {
  Vertex from = 0;
  Vertex to = 0;
  Sum weight = 1;
  bool pinned = false;  // it must be kept
};

class ArcGraph {
 public:
  // Arcs that are listed again become one, which weighs their sum and is pinned if any is; in a multigraph they stay
  // apart. O(n + m) time. Throws InvalidInput for an end that is no vertex, or a negative weight.
  ArcGraph(std::size_t vertices, std::span<const WeightedArc> listed, GraphKind kind = GraphKind::directed);

  [[nodiscard]] GraphKind kind() const { return kind_; }
  [[nodiscard]] bool is_directed() const { return kind_ == GraphKind::directed; }
  [[nodiscard]] std::size_t vertex_count() const { return vertex_count_; }
  [[nodiscard]] bool has_pins() const;

  // In the order of their first listing, loops too. A solution's indices are into these.
  [[nodiscard]] std::span<const WeightedArc> arcs() const { return arcs_; }

  // The index of the arc that a listed one became.
  [[nodiscard]] std::size_t arc_of(std::size_t listed) const { return arc_of_[listed]; }

  // Without weights and pins, and without the arcs of these indices.
  [[nodiscard]] Graph without(std::span<const std::size_t> removed) const;

 private:
  std::size_t vertex_count_;
  GraphKind kind_;
  std::vector<WeightedArc> arcs_;
  std::vector<Vertex> arc_of_;
};

// As solve_graph() at a cap of 2, but `removed` has indices of arcs, and there are no lanes and no model. Throws
// PinnedCycle and UnsupportedGraph.
[[nodiscard]] GraphSolution solve_arcs(const ArcGraph& graph, const Options& options = {});

// As for vertices. The multipliers are on cycles, each of which loses an arc. An undirected graph needs none.
void add_proof(const ArcGraph& graph, GraphSolution& solution, const Options& options = {});

// Checks, with no code in common with the solvers, that no pin is removed and no cycle is left, and what the
// multipliers prove. An undirected answer is optimal if the ends of each removed edge are joined by kept edges that are
// pinned or no lighter. In a verdict, `vertex` is a vertex, and the `interval` of its detail an arc.
[[nodiscard]] GraphVerdict verify_arcs(const ArcGraph& graph, const GraphSolution& solution);

}  // namespace ifvs
