#include "graph/clique_order.hpp"

#include <ifvs/error.hpp>
#include <stdexcept>
#include <utility>

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "graph/clique_chain.hpp"
#include "graph/obstacles.hpp"

namespace ifvs::graph {
namespace {

Recognition checked(const Graph& graph, Recognition recognition) {
  if (!evidence_holds(graph, recognition)) throw std::logic_error("the evidence for a graph's class fails its check");
  return recognition;
}

void set_apart(const CliqueTree& tree, CliqueRange component, std::span<Interval> model) {
  for (Rank r = tree.first_newcomer[component.begin]; r < tree.first_newcomer[component.end]; ++r) {
    model[tree.vertex[r]] = {.start = 2 * Coordinate{r}, .end = 2 * Coordinate{r} + 1};
  }
}

}  // namespace

std::variant<CliqueOrder, CycleWitness> order_cliques(const Graph& graph, Progress& progress, double share) {
  auto found = find_clique_tree(graph, progress, share * 0.75);
  if (const CycleWitness* witness = std::get_if<CycleWitness>(&found)) return *witness;

  CliqueOrder order{.tree = std::get<CliqueTree>(std::move(found)), .branching = {}, .model = {}};
  reserve_huge(order.model, graph.vertex_count());
  order.model.resize(graph.vertex_count());
  Meter meter(progress, share * 0.25, order.tree.size());
  CliqueChain chain(order.tree);
  for (const CliqueRange component : order.tree.components()) {
    if (chain.line_up(component)) {
      chain.write_model(order.model);
    } else {
      order.branching.push_back(component);
      set_apart(order.tree, component, order.model);
    }
    meter.count(component.size());
  }
  if (order.branching.empty()) order.model = checked(graph, {.model = std::move(order.model)}).model;
  return order;
}

Recognition chordless_cycle_evidence(const Graph& graph, CycleWitness witness) {
  return checked(graph, {.graph_class = GraphClass::other, .chordless_cycle = find_chordless_cycle(graph, witness)});
}

Recognition asteroidal_triple_evidence(const Graph& graph, const CliqueOrder& order, Progress& progress) {
  const std::array triple = find_asteroidal_triple(order.tree, order.branching.front(), progress);
  return checked(graph, {.graph_class = GraphClass::chordal, .asteroidal_triple = triple});
}

}  // namespace ifvs::graph

namespace ifvs {

Recognition recognize(const Graph& graph, const std::function<bool(double)>& progress) {
  if (graph.is_directed()) throw InvalidInput("only undirected graphs are recognised");
  Progress whole(progress, 1);
  auto found = graph::order_cliques(graph, whole, 1);
  if (const auto* witness = std::get_if<graph::CycleWitness>(&found))
    return graph::chordless_cycle_evidence(graph, *witness);
  auto& order = std::get<graph::CliqueOrder>(found);
  if (!order.branching.empty()) return graph::asteroidal_triple_evidence(graph, order, whole);
  return {.model = std::move(order.model)};
}

}  // namespace ifvs
