#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <ifvs/recognize.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/verify_graph.hpp>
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

void make_graph(Graph* self, std::size_t vertices, const Edges& edges, GraphKind kind) {
  new (self) Graph(vertices, copy_of<Edge>(edges), kind);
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
}

}  // namespace ifvs::python
