// LEMON's three solvers for this network, on its fastest graph type. Building the graph is off the clock.
#include <lemon/cost_scaling.h>
#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>
#include <lemon/suurballe.h>

#include <deque>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

#include "contenders.hpp"
#include "pieces.hpp"

// LEMON's default map for values of class type needs allocator members that C++20 removed.
template <class Graph, class Item>
struct lemon::DefaultMapSelector<Graph, Item, lemon::StaticDigraph::Arc> {
  using Map = VectorMap<Graph, Item, StaticDigraph::Arc>;
};

namespace ifvs::bench {
namespace {

using Digraph = lemon::StaticDigraph;

struct Graph {
  Digraph digraph;
  Digraph::ArcMap<int> capacity{digraph};
  Digraph::ArcMap<Weight> cost{digraph};
  Digraph::NodeMap<int> supply{digraph};
  Digraph::Node source;
  Digraph::Node sink;
  int flow;
  Weight offset;

  explicit Graph(const FlowProblem& problem)
      : source(Digraph::node(0)),
        sink(Digraph::node(static_cast<int>(problem.supply.size()) - 1)),
        flow(problem.supply.front()),
        offset(problem.offset) {
    std::vector<std::pair<int, int>> ends;
    ends.reserve(problem.arcs.size());
    for (const auto& arc : problem.arcs) ends.emplace_back(arc.from, arc.to);
    digraph.build(static_cast<int>(problem.supply.size()), ends.begin(), ends.end());
    for (int i = 0; const int units : problem.supply) supply[Digraph::node(i++)] = units;
    for (int i = 0; const auto& arc : problem.arcs) {
      capacity[Digraph::arc(i)] = arc.capacity;
      cost[Digraph::arc(i++)] = arc.cost;
    }
  }
};

// Suurballe knows no capacities, so an idle arc becomes k parallel ones.
void split_into_unit_arcs(FlowProblem& problem) {
  std::vector<FlowProblem::FlowArc> units;
  for (const auto& [from, to, capacity, cost] : problem.arcs) {
    units.insert(units.end(), static_cast<std::size_t>(capacity), {from, to, 1, cost});
  }
  problem.arcs = std::move(units);
}

Work on_each_graph(const std::vector<FlowProblem>& problems, Weight (*least_cost)(const Graph&)) {
  return [graphs = std::make_shared<std::deque<Graph>>(problems.begin(), problems.end()), least_cost] {
    Weight removed = 0;
    for (const Graph& graph : *graphs) removed += graph.offset + least_cost(graph);
    return removed;
  };
}

template <class Solver>
Weight least_cost_by(const Graph& graph) {
  Solver solver(graph.digraph);
  solver.upperMap(graph.capacity).costMap(graph.cost).supplyMap(graph.supply);
  if (solver.run() != Solver::OPTIMAL) throw std::runtime_error("LEMON found no optimum");
  return solver.totalCost();
}

}  // namespace

Work suurballe(const Case& input) {
  std::vector<FlowProblem> problems = make_flow_problems(input);
  for (FlowProblem& problem : problems) split_into_unit_arcs(problem);
  return on_each_graph(problems, [](const Graph& graph) {
    lemon::Suurballe<Digraph, Digraph::ArcMap<Weight>> solver(graph.digraph, graph.cost);
    solver.init(graph.source);
    solver.findFlow(graph.sink, graph.flow);
    return solver.totalLength();
  });
}

Work cost_scaling(const Case& input) {
  return on_each_graph(make_flow_problems(input), least_cost_by<lemon::CostScaling<Digraph, int, Weight>>);
}

Work network_simplex(const Case& input) {
  return on_each_graph(make_flow_problems(input), least_cost_by<lemon::NetworkSimplex<Digraph, int, Weight>>);
}

}  // namespace ifvs::bench
