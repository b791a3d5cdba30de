// What recognition and solving both begin with: a graph's cliques, lined up component by component.
#pragma once

#include <ifvs/graph.hpp>
#include <ifvs/recognize.hpp>
#include <variant>
#include <vector>

#include "base/progress.hpp"
#include "graph/clique_tree.hpp"

namespace ifvs::graph {

struct CliqueOrder {
  CliqueTree tree;

  // The components that are chordal but not interval graphs.
  std::vector<CliqueRange> branching;

  // By vertex. In a branching component each vertex stands alone. With no such component, it has been checked.
  std::vector<Interval> model;
};

// Reports `share` of the progress.
[[nodiscard]] std::variant<CliqueOrder, CycleWitness> order_cliques(const Graph& graph, Progress& progress,
                                                                    double share);

// These give checked evidence, and throw std::logic_error rather than any other.
[[nodiscard]] Recognition chordless_cycle_evidence(const Graph& graph, CycleWitness witness);
[[nodiscard]] Recognition asteroidal_triple_evidence(const Graph& graph, const CliqueOrder& order, Progress& progress);

}  // namespace ifvs::graph
