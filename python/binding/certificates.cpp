// Certificates are written, read and checked by the same code as in the program.
#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <functional>
#include <ifvs/verify_graph.hpp>

#include "arrays.hpp"
#include "gil.hpp"
#include "interruptible.hpp"
#include "module.hpp"
#include "numbering.hpp"
#include "result/certificate.hpp"

namespace ifvs::python {
namespace {

using Names = std::vector<std::string>;

void make_unit(WeightUnit* self, int exponent, const std::string& error_bound) {
  const std::optional<Decimal> bound = parse_decimal(error_bound);
  new (self) WeightUnit{exponent, bound == Decimal{} ? std::nullopt : bound};
}

std::optional<std::string> text_of(const std::optional<Decimal>& number) {
  return number ? std::optional(to_string(*number)) : std::nullopt;
}

NameTable name_table(const Names& names) {
  NameTable table;
  for (const std::string& name : names) table.add(name);
  return table;
}

// Of whatever write_result() takes.
template <class... Parts>
std::string certificate_text(const Parts&... parts) {
  JsonWriter json;
  write_result(json, parts..., Proof::included);
  return json.take() + '\n';
}

std::string certify_intervals(const Solution& solution, const Options& question, const WeightUnit& unit,
                              const Numbering& numbering, bool has_demands, bool has_links) {
  RowNumbers rows;
  RowLabels labels{.rows = rows, .unit = unit};
  numbering.apply(rows, labels);
  return certificate_text(
      result_of(numbering.rows + rows.repeated.size(), solution, question, labels, {has_demands, has_links}));
}

std::string certify_graph(const Names& names, const Solution& solution, const std::optional<Model>& model,
                          const Options& options, const WeightUnit& unit, const Graph& graph, const Units& units,
                          bool was_searched) {
  GraphSolution whole{solution, std::nullopt, was_searched};
  if (model) {
    std::vector<Interval>& intervals = whole.model.emplace();
    for (const auto& [start, end] : *model) intervals.push_back({start, end});
  }
  const std::vector<Sum> weights = to_sums(units);
  interruptible(options, [&](const Options& watched) { add_proof(graph, weights, whole, watched); });
  return certificate_text(graph, options.max_overlap, whole, VertexLabels{name_table(names), unit});
}

std::string certify_arcs(const Names& names, const Solution& solution, const Options& options, const WeightUnit& unit,
                         const ArcGraph& graph) {
  GraphSolution whole{solution, std::nullopt};
  interruptible(options, [&](const Options& watched) { add_proof(graph, whole, watched); });
  return certificate_text(graph, whole, VertexLabels{name_table(names), unit});
}

// The caller gives only the rows that were not skipped, so unless they are from a file, the certificate is the one
// source of the others' numbers.
Finding check_intervals(const Certificate& certificate, const Intervals& intervals, const Options& question,
                        const WeightUnit& unit, const std::optional<Names>& ids, const Numbering& numbering) {
  const WithoutGil released;
  const std::vector<std::size_t> skipped = certificate.skipped_rows.value_or(std::vector<std::size_t>());
  const bool ascend = std::ranges::adjacent_find(skipped, std::greater_equal()) == skipped.end();
  if (numbering.omitted.empty() && !skipped.empty() &&
      (!ascend || skipped.front() == 0 || skipped.back() > numbering.rows + skipped.size())) {
    return {"its skipped_rows are out of order, or name a row past the end"};
  }
  RowNumbers rows{.omitted = skipped, .skipped = skipped};
  RowLabels labels{.rows = rows, .unit = unit, .describe = [&](std::size_t i) {
                     return "row " + std::to_string(rows.row_of(i)) + " (index " +
                            std::to_string(rows.first_meeting(i)) + ")";
                   }};
  numbering.apply(rows, labels);
  if (ids) labels.id = [&](std::size_t i) { return ids->at(i); };
  return check_certificate(certificate, intervals, question, labels);
}

Finding check_graph(const Certificate& certificate, const Graph& graph, const Units& units, std::int64_t cap,
                    const WeightUnit& unit, const Names& names) {
  return check_certificate(certificate, graph, to_sums(units), cap, {name_table(names), unit});
}

Finding check_arcs(const Certificate& certificate, const ArcGraph& graph, const WeightUnit& unit, const Names& names) {
  return check_certificate(certificate, graph, {name_table(names), unit});
}

// Of intervals or of a graph.
template <class Subject>
std::optional<std::string> fault_in_lanes(const Subject& subject, const Solution& solution, const Options& question,
                                          const std::function<std::string(std::size_t)>& name) {
  return find_fault_in_lanes(subject, solution, question, {.interval = name});
}

}  // namespace

void bind_certificates(nb::module_& module) {
  nb::class_<WeightUnit>(module, "WeightUnit").def("__init__", make_unit);
  nb::class_<Numbering>(module, "Numbering").def(nb::init<std::size_t, Numbers, Numbers, int, Numbers, Numbers>());
  nb::class_<Finding>(module, "Finding")
      .def_rw("fault", &Finding::fault, nb::arg().none())
      .def_ro("proven_optimal", &Finding::proven_optimal)
      .def_prop_ro("lower_bound", [](const Finding& found) { return text_of(found.lower_bound); })
      .def_prop_ro("gap", [](const Finding& found) { return text_of(found.gap); });
  nb::class_<Certificate>(module, "Certificate")
      .def("__init__",
           [](Certificate* self, const std::string& json) { new (self) Certificate(read_certificate(json)); })
      .def_prop_ro("max_overlap", [](const Certificate& read) { return text_of(read.max_overlap); })
      .def_prop_ro("min_overlap", [](const Certificate& read) { return text_of(read.min_overlap); })
      .def_ro("fewest", &Certificate::fewest)
      .def_ro("is_cover", &Certificate::is_cover)
      .def_prop_ro("ends",
                   [](const Certificate& read) {
                     return read.ends ? std::optional(std::string(name_of(*read.ends))) : std::nullopt;
                   })
      .def_prop_ro("has_ids", [](const Certificate& read) { return read.removed_ids.has_value(); })
      .def("check_intervals", check_intervals, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg())
      .def_prop_ro("removes_arcs", [](const Certificate& read) { return read.removed_arcs.has_value(); })
      .def("check_arcs", check_arcs)
      .def("check_graph", check_graph);
  module.def("fault_in_lanes", fault_in_lanes<Intervals>);
  module.def("fault_in_lanes", fault_in_lanes<Graph>);
  module.def("certify_intervals", certify_intervals);
  module.def("certify_arcs", certify_arcs);
  module.def("certify_graph", certify_graph, nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg(), nb::arg());
}

}  // namespace ifvs::python
