#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <ifvs/arcs.hpp>
#include <ifvs/cycles.hpp>
#include <ifvs/recognize.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/tangle_report.hpp>
#include <optional>

#include "arrays.hpp"
#include "interruptible.hpp"
#include "module.hpp"

namespace ifvs::python {
namespace {

using Edges = nb::ndarray<const Vertex, nb::shape<-1, 2>, nb::c_contig, nb::device::cpu>;

Model to_model(std::span<const Interval> intervals) {
  Model model;
  for (const Interval& interval : intervals) model.emplace_back(interval.start, interval.end);
  return model;
}

void make_graph(Graph* self, std::size_t vertices, const Edges& edges, GraphKind kind, const Input<bool>& pins) {
  Graph graph(vertices, copy_of<Edge>(edges), kind);
  for (Vertex v = 0; v < pins.size(); ++v) {
    if (pins(v)) graph.pin(v);
  }
  new (self) Graph(std::move(graph));
}

void make_arc_graph(ArcGraph* self, std::size_t vertices, const Edges& edges, GraphKind kind, const Input<bool>& pins,
                    const Units& units) {
  const std::vector<Sum> weights = to_sums(units);
  std::vector<WeightedArc> arcs(weights.size());
  for (std::size_t i = 0; i < arcs.size(); ++i) arcs[i] = {edges(i, 0), edges(i, 1), weights[i], pins(i)};
  new (self) ArcGraph(vertices, arcs, kind);
}

Integers arcs_of_listed(const ArcGraph& graph, std::size_t listed) {
  std::vector<std::size_t> arcs(listed);
  for (std::size_t i = 0; i < listed; ++i) arcs[i] = graph.arc_of(i);
  return to_array(std::move(arcs));
}

Solution remove_arcs(const ArcGraph& graph, const Options& options) {
  GraphSolution best = interruptible(options, [&](const Options& watched) { return solve_arcs(graph, watched); });
  return std::move(static_cast<Solution&>(best));
}

std::vector<std::pair<std::vector<Vertex>, Cycle>> tangles_of(const Graph& graph) {
  const WithoutGil released;
  std::vector<std::pair<std::vector<Vertex>, Cycle>> tangles;
  for (Tangle& tangle : find_tangles(graph)) tangles.emplace_back(std::move(tangle.vertices), std::move(tangle.cycle));
  return tangles;
}

GraphLabels make_labels(const std::string& title, const std::vector<std::string>& names, int weight_exponent) {
  return {title, [names](Vertex v) { return names[v]; }, weight_exponent};
}

std::string draw_vertices(const Graph& graph, const Solution& solution, Picture picture, const GraphLabels& labels,
                          const Units& units) {
  const std::vector<Sum> weights = to_sums(units);
  const WithoutGil released;
  return draw_tangles(graph, weights, solution, picture, labels);
}

std::string draw_arcs(const ArcGraph& graph, const Solution& solution, Picture picture, const GraphLabels& labels) {
  const WithoutGil released;
  return draw_tangles(graph, solution, picture, labels);
}

Recognition recognize_graph(const Graph& graph) {
  return interruptible({}, [&](const Options& watched) { return recognize(graph, watched.progress); });
}

std::tuple<Solution, std::optional<Model>, bool> solve(const Graph& graph, const Units& units, const Options& options) {
  const std::vector<Sum> weights = to_sums(units);
  GraphSolution best =
      interruptible(options, [&](const Options& watched) { return solve_graph(graph, weights, watched); });
  std::optional<Model> model = best.model ? std::optional(to_model(*best.model)) : std::nullopt;
  const bool was_searched = best.was_searched;
  return {std::move(static_cast<Solution&>(best)), std::move(model), was_searched};
}

}  // namespace

void bind_graphs(nb::module_& module) {
  nb::enum_<GraphKind>(module, "GraphKind")
      .value("simple", GraphKind::simple)
      .value("multigraph", GraphKind::multigraph)
      .value("directed", GraphKind::directed);
  nb::class_<Graph>(module, "Graph").def("__init__", make_graph);
  nb::class_<Recognition>(module, "Recognition")
      .def_prop_ro("graph_class", [](const Recognition& found) { return static_cast<int>(found.graph_class); })
      .def_prop_ro("model", [](const Recognition& found) { return to_model(found.model); })
      .def_ro("asteroidal_triple", &Recognition::asteroidal_triple)
      .def_ro("chordless_cycle", &Recognition::chordless_cycle);
  module.def("recognize", recognize_graph);
  module.def("solve_graph", solve);

  nb::class_<ArcGraph>(module, "ArcGraph").def("__init__", make_arc_graph).def("arcs_of_listed", arcs_of_listed);
  module.def("solve_arcs", remove_arcs);

  module.def("find_tangles", tangles_of);
  module.def("topological_order", topological_order);
  nb::class_<RemovalCycles>(module, "RemovalCycles")
      .def(nb::init<const Graph&, const Solution&>())
      .def(nb::init<const ArcGraph&, const Solution&>())
      .def("cycle_of", &RemovalCycles::cycle_of);
  nb::enum_<Picture>(module, "Picture")
      .value("dot", Picture::dot)
      .value("svg", Picture::svg)
      .value("html", Picture::html);
  const nb::class_<GraphLabels> labels(module, "GraphLabels");
  module.def("graph_labels", make_labels);
  module.def("draw_vertices", draw_vertices);
  module.def("draw_arcs", draw_arcs);
}

}  // namespace ifvs::python
