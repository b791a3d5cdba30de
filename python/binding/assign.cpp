// Named resources. The names, the cells and the matches are read by src/formulation, as in the program.
#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <ifvs/error.hpp>
#include <ifvs/report.hpp>

#include "arrays.hpp"
#include "interruptible.hpp"
#include "module.hpp"
#include "numbering.hpp"
#include "result/certificate.hpp"

namespace ifvs::python {
namespace {

using Texts = std::vector<std::string>;
using GivenList = std::variant<std::string, std::vector<std::pair<std::string, std::string>>>;  // names and costs

CodedColumn coded(const Texts& cells) {
  CodedColumn column;
  for (const std::string& cell : cells) column.push_back(cell);
  return column;
}

void set_allowed(GivenPlaces& given, const std::vector<GivenList>& lists, std::vector<std::uint32_t> codes,
                 bool decimal_comma) {
  for (const GivenList& list : lists) {
    if (const auto* const cell = std::get_if<std::string>(&list)) {
      given.allowed.emplace_back(*cell);
      continue;
    }
    std::vector<NamedPlace> places;
    for (const auto& [name, text] : std::get<1>(list)) {
      const std::optional<Decimal> cost = parse_decimal(text);
      if (!cost) throw InvalidInput("the cost " + text + " has too many digits");
      places.push_back({name, *cost});
    }
    given.allowed.emplace_back(std::move(places));
  }
  given.allowed_codes = std::move(codes);
  given.mark = decimal_comma ? DecimalMark::comma : DecimalMark::point;
}

// `cells_of` gives the rows' cells for the left side, and the lines' for the right.
void add_match(GivenPlaces& given, const std::string& text, const std::function<bool(const std::string&)>& is_column,
               const std::function<std::pair<Texts, Texts>(const std::string&, const std::string&)>& cells_of) {
  const auto parts =
      parse_comparison(text, is_column, [](std::string_view side) { return std::string(without_padding(side)); });
  if (!parts) throw InvalidInput("match must be a test such as 'guests<=beds', not '" + text + "'");
  const auto [of_rows, of_lines] = cells_of(parts->left, parts->right);
  given.matches.push_back({text, parts->relation, coded(of_rows), coded(of_lines)});
}

std::string describe_position(std::size_t row) { return "the row at position " + std::to_string(row); }

// A question for assign(). It borrows the intervals, but has its own weights, in the unit of the costs.
class Placing {
 public:
  Placing(const Intervals& intervals, const WeightUnit& unit, const Numbering& numbering, GivenPlaces given,
          const std::vector<Line>& counts)
      : intervals_(intervals), weights_{unit, {}, {}} {
    numbering.apply(rows_, labels_);
    labels_.limit_numbers = {};
    labels_.describe = [this](std::size_t i) { return describe_position(rows_.first_meeting(i)); };
    for (std::size_t i = 0; i < intervals.size; ++i) weights_.wide.push_back(intervals.weight_of(i));
    given.rows = numbering.rows;
    given.describe_row = describe_position;
    resources_ = name_resources(given, intervals.size, weights_);
    weights_.lend_to(intervals_);
    for (const auto& [count, group, start, end] : counts) resources_.counts.push_back({count, group, start, end});
  }
  Placing(const Placing&) = delete;
  Placing& operator=(const Placing&) = delete;
  ~Placing() = default;

  [[nodiscard]] int exponent() const { return weights_.exponent; }
  [[nodiscard]] std::string name_of(Resource resource) const { return resources_.name_of(resource); }

  [[nodiscard]] Assignment solve(const Options& options) const {
    try {
      return interruptible(options, [&](const Options& watched) { return assign(intervals_, resources_, watched); });
    } catch (const NoAssignment& refusal) {
      std::vector<std::size_t> rows = refusal.intervals();
      for (std::size_t& i : rows) i = rows_.first_meeting(i);
      const nb::object type = nb::module_::import_("ifvs._errors").attr("NoAssignmentError");
      const bool is_proved = refusal.reason() != NoAssignment::Reason::none_in_time;
      PyErr_SetObject(type.ptr(),
                      nb::make_tuple(describe(refusal, wording_of(resources_, labels_)), rows, is_proved).ptr());
      throw nb::python_error();
    }
  }

  [[nodiscard]] std::string certify(const Assignment& answer, const Options& options, bool has_demands,
                                    bool has_links) const {
    JsonWriter json;
    write_result(json, result_of(answer, resources_, options.ends, labels_, {has_demands, has_links}), Proof::included);
    return json.take() + '\n';
  }

  [[nodiscard]] Finding check(const Certificate& certificate, const Options& options,
                              const std::optional<Texts>& ids) const {
    RowLabels labels = labels_;
    if (ids) labels.id = [&](std::size_t i) { return ids->at(i); };
    return check_certificate(certificate, intervals_, resources_, options.ends, labels);
  }

  [[nodiscard]] std::string draw(const Assignment& answer, const Options& options, ReportLabels labels,
                                 bool as_page) const {
    labels.weight_exponent = weights_.exponent;
    labels.row = [this](std::size_t i) { return rows_.row_of(i); };
    labels.resource = [this](Resource resource) { return name_of(resource); };
    return (as_page ? html_of_assignment : svg_of_assignment)(intervals_, resources_, answer, options, labels);
  }

 private:
  Intervals intervals_;
  Weights weights_;
  RowNumbers rows_;
  RowLabels labels_{.rows = rows_, .unit = weights_};
  NamedResources resources_;
};

}  // namespace

void bind_assign(const nb::module_& module) {
  nb::class_<GivenPlaces>(module, "GivenPlaces")
      .def(nb::init<>())
      .def_rw("lines", &GivenPlaces::lines)
      .def_rw("fewest", &GivenPlaces::fewest)
      .def("set_allowed", set_allowed)
      .def("add_match", add_match)
      .def("set_current", [](GivenPlaces& given, const Texts& cells) { given.current = coded(cells); })
      .def("set_move_cost", [](GivenPlaces& given, const Units& units, int exponent) {
        for (const Sum each : to_sums(units)) given.move_cost.push_back({each, exponent});
      });
  nb::class_<Assignment>(module, "Assignment")
      .def_prop_ro(
          "resource", [](const Assignment& a) { return widened(a.resource); }, nb::rv_policy::automatic)
      .def_prop_ro(
          "removed", [](const Assignment& a) { return to_array(a.removed); }, nb::rv_policy::automatic)
      .def_prop_ro(
          "moved", [](const Assignment& a) { return to_array(a.moved); }, nb::rv_policy::automatic)
      .def_prop_ro(
          "unsuited", [](const Assignment& a) { return to_array(a.unsuited); }, nb::rv_policy::automatic)
      .def_prop_ro("totals",
                   [](const Assignment& a) {
                     return nb::make_tuple(to_int(a.cost), to_int(a.removed_weight), to_int(a.kept_weight),
                                           to_int(a.lower_bound));
                   })
      .def_ro("resource_count", &Assignment::resource_count)
      .def_ro("peak_overlap", &Assignment::peak_overlap)
      .def_ro("optimal", &Assignment::optimal);
  nb::class_<Placing>(module, "Placing")
      .def(nb::init<const Intervals&, const WeightUnit&, const Numbering&, GivenPlaces, const std::vector<Line>&>(),
           nb::keep_alive<1, 2>())
      .def_prop_ro("exponent", &Placing::exponent)
      .def("name_of", &Placing::name_of)
      .def("solve", &Placing::solve)
      .def("certify", &Placing::certify)
      .def("check", &Placing::check, nb::arg(), nb::arg(), nb::arg().none())
      .def("draw", &Placing::draw);
  module.attr("no_resource") = no_resource;
}

}  // namespace ifvs::python
