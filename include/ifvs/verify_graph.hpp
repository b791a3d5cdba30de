// Checks an answer against a graph, with no code in common with the solvers or with recognition.
//
// Feasible: no kept vertex has a loop, and the kept vertices can be taken away one by one, each with fewer than k
// neighbours left. So they form a forest at k = 2, and hold no clique of more than k. No double edge is kept whole. In
// a directed graph they can be taken away one by one, each with no arc left that enters it.
//
// Optimal: intervals that overlap in the solution's model are adjacent in the graph, so whatever is feasible for the
// graph is feasible for the model; and verify() finds that nothing feasible for the model is lighter.
//
// Without a model, multipliers prove a bound. Every feedback vertex set takes
//
//     from a cycle              a vertex
//     from a clique             all but two vertices; all but one, if each pair of them is a cycle
//     from a dense subgraph     vertices whose d - 1 add up to at least 1 - c + the sum of d - 1 over all its vertices,
//                               where it is made of c cliques and a vertex lies in d of them; it must be undirected
//
// Charge each vertex the multipliers times what it counts in each. Then no answer weighs less than the multipliers
// times what is taken, less all that vertices are charged above their weights. Subgraphs that share vertices are added
// up together, and each such sum is rounded up to a multiple of the greatest common divisor of its vertices' weights.
// A pin must be kept, so it may be charged any amount.
#pragma once

#include <cstdint>
#include <ifvs/graph.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/verify.hpp>
#include <string>

namespace ifvs {

enum class GraphFault : std::uint8_t {
  none,
  loop_kept,       // `vertex` has a loop
  overloaded,      // `vertex` is among kept vertices that each have k or more neighbours among them
  false_model,     // the model is not one interval a vertex, or two that overlap are not adjacent
  in_detail,       // the list of removals or the prices are at fault, as `detail` tells
  directed_cycle,  // `vertex` is on a directed cycle of kept vertices, or can be reached from one
  false_subgraph,  // that of the multiplier at the index `detail.interval` is not what it says, or proves nothing at
                   // this cap
  bad_multiplier,  // one is negative, or their bound cannot be worked out in 128 bits

  // Of arcs.
  lighter_forest,  // the edge `detail.interval` is removed, but could be kept, or swapped for a lighter one
};

// The first fault found. It converts to true when there is none: the answer is feasible.
struct GraphVerdict {
  GraphFault fault = GraphFault::none;
  Vertex vertex = 0;
  Verdict detail = {};
  bool proven_optimal = false;

  // If there is no fault: the bound that the proof shows, and how far the answer is above it.
  Sum lower_bound = 0;
  Sum gap = 0;

  explicit operator bool() const { return fault == GraphFault::none; }
};

// Reads `removed`, `removed_weight`, `model`, `prices`, `multipliers` and `price_scale` of the solution, and
// `max_overlap` of the options. Throws InvalidInput for the same inputs as solve_graph().
[[nodiscard]] GraphVerdict verify_graph(const Graph& graph, const VertexWeights& weights, const GraphSolution& solution,
                                        const Options& options = {});

// One sentence on what is wrong, or on what was checked. Wording::interval names a vertex.
[[nodiscard]] std::string describe(const GraphVerdict& verdict, const Wording& wording);
[[nodiscard]] std::string describe(const GraphVerdict& verdict);

// As for intervals: no two adjacent vertices share a lane, and a directed graph has none.
[[nodiscard]] std::optional<std::string> find_fault_in_lanes(const Graph& graph, const Solution& solution,
                                                             const Options& options = {}, const Wording& wording = {});

}  // namespace ifvs
