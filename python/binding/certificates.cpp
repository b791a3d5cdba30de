// Certificates are written, read and checked by the same code as in the program.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <algorithm>
#include <functional>

#include "arrays.hpp"
#include "module.hpp"
#include "result/certificate.hpp"

namespace ifvs::python {
namespace {

using Names = std::vector<std::string>;
using Numbers = std::vector<std::size_t>;
using Verdict = std::pair<std::optional<std::string>, bool>;  // the fault, and whether optimality is proven

void make_unit(WeightUnit* self, int exponent, const std::string& error_bound) {
  const std::optional<Decimal> bound = parse_decimal(error_bound);
  new (self) WeightUnit{exponent, bound == Decimal{} ? std::nullopt : bound};
}

NameTable name_table(const Names& names) {
  NameTable table;
  for (const std::string& name : names) table.add(name);
  return table;
}

template <class AnyResult>
std::string certificate_text(const AnyResult& result) {
  JsonWriter json;
  write_result(json, result, Proof::included);
  return json.take() + '\n';
}

std::string certify_intervals(std::size_t count, const Solution& solution, const Options& question,
                              const WeightUnit& unit, const Numbers& limit_numbers) {
  const RowNumbers rows;
  return certificate_text(
      result_of(count, solution, question, {.rows = rows, .unit = unit, .limit_numbers = limit_numbers}));
}

std::string certify_graph(const Names& names, std::size_t edge_count, const Solution& solution,
                          const std::optional<Model>& model, std::int64_t cap, const WeightUnit& unit) {
  GraphSolution whole{solution, std::nullopt};
  if (model) {
    std::vector<Interval>& intervals = whole.model.emplace();
    for (const auto& [start, end] : *model) intervals.push_back({start, end});
  }
  return certificate_text(GraphResult{edge_count, cap, whole, {name_table(names), unit}});
}

// The caller gives only the rows that were not skipped, so the certificate is the one source of the others' numbers.
Verdict check_intervals(const Certificate& certificate, const Intervals& intervals, const Options& question,
                        const WeightUnit& unit, const std::optional<Names>& ids, const Numbers& limit_numbers) {
  const nb::gil_scoped_release release;
  const std::vector<std::size_t> skipped = certificate.skipped_rows.value_or(std::vector<std::size_t>());
  const bool ascend = std::ranges::adjacent_find(skipped, std::greater_equal()) == skipped.end();
  if (!skipped.empty() && (!ascend || skipped.front() == 0 || skipped.back() > intervals.size + skipped.size())) {
    return {"its skipped_rows are out of order, or name a row past the end", false};
  }
  const RowNumbers rows{.omitted = skipped, .skipped = skipped};
  RowLabels labels{.rows = rows, .unit = unit, .describe = [&](std::size_t i) {
                     return "row " + std::to_string(rows.row_of(i)) + " (index " + std::to_string(i) + ")";
                   }};
  labels.limit_numbers = limit_numbers;
  if (ids) labels.id = [&](std::size_t i) { return ids->at(i); };
  const Finding finding = check_certificate(certificate, intervals, question, labels);
  return {finding.fault, finding.proven_optimal};
}

Verdict check_graph(const Certificate& certificate, const Graph& graph, const Units& units, std::int64_t cap,
                    const WeightUnit& unit, const Names& names) {
  const Finding finding = check_certificate(certificate, graph, to_sums(units), cap, {name_table(names), unit});
  return {finding.fault, finding.proven_optimal};
}

}  // namespace

void bind_certificates(nb::module_& module) {
  nb::class_<WeightUnit>(module, "WeightUnit").def("__init__", make_unit);
  nb::class_<Certificate>(module, "Certificate")
      .def("__init__",
           [](Certificate* self, const std::string& json) { new (self) Certificate(read_certificate(json)); })
      .def_ro("max_overlap", &Certificate::max_overlap)
      .def_ro("min_overlap", &Certificate::min_overlap)
      .def_ro("is_cover", &Certificate::is_cover)
      .def_prop_ro("ends",
                   [](const Certificate& read) {
                     return read.ends ? std::optional(std::string(name_of(*read.ends))) : std::nullopt;
                   })
      .def_prop_ro("has_ids", [](const Certificate& read) { return read.removed_ids.has_value(); })
      .def("check_intervals", check_intervals, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg())
      .def("check_graph", check_graph);
  module.def("certify_intervals", certify_intervals);
  module.def("certify_graph", certify_graph, nb::arg(), nb::arg(), nb::arg(), nb::arg().none(), nb::arg(), nb::arg());
}

}  // namespace ifvs::python
