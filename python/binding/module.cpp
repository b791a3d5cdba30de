#include "module.hpp"

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <exception>
#include <ifvs/error.hpp>
#include <ifvs/solve_graph.hpp>
#include <ifvs/version.hpp>

#include "arrays.hpp"
#include "result/certificate.hpp"

namespace ifvs::python {
namespace {

void make_options(Options* self, std::int64_t max_overlap, bool half_open, bool saha_pal, int threads) {
  new (self) Options{.max_overlap = max_overlap,
                     .ends = half_open ? Ends::half_open : Ends::closed,
                     .threads = threads,
                     .method = saha_pal ? Method::saha_pal : Method::automatic};
}

// Without a default, `limit` is None.
void set_limits(Options& options, bool is_cover, std::optional<std::int64_t> limit, const std::vector<Line>& lines) {
  for (const auto& [count, group, start, end] : lines)
    (is_cover ? options.floors : options.caps).push_back({count, group, start, end});
  if (is_cover) options.min_overlap = limit;
  if (!is_cover && limit) options.max_overlap = *limit;
  options.only_caps = !is_cover && !limit;
}

// From the parts that an Answer keeps, to be written as a certificate.
void make_solution(Solution* self, const Input<std::int64_t>& removed, const WideInput& totals,
                   const Input<std::int64_t>& priced, const WideInput& amounts, const Input<std::int64_t>& anchors,
                   const Input<std::int64_t>& lines) {
  Solution& solution = *new (self) Solution;
  solution.removed = copy_of<std::size_t>(removed);
  const std::vector<Sum> total = copy_of<Sum>(totals);
  solution.removed_weight = total.at(0);
  solution.kept_weight = total.at(1);
  solution.peak_overlap = static_cast<std::int64_t>(total.at(2));
  solution.lower_bound = total.at(3);
  solution.optimal = total.at(4) != 0;
  solution.price_scale = total.at(5);
  const std::vector<Sum> amount = copy_of<Sum>(amounts);
  const std::size_t at_starts = priced.size() - anchors.size();
  for (std::size_t i = 0; i < priced.size(); ++i) {
    const auto interval = static_cast<std::size_t>(priced(i));
    if (i < at_starts) solution.prices.push_back({interval, amount.at(i)});
    if (i >= at_starts)
      solution.point_prices.push_back({interval, static_cast<Anchor>(anchors(i - at_starts)),
                                       static_cast<std::size_t>(lines(i - at_starts)), amount.at(i)});
  }
}

// Their intervals, amounts, anchors and lines.
nb::tuple point_prices_of(const Solution& solution) {
  const auto column = [&](auto field) {
    std::vector<std::conditional_t<std::is_same_v<decltype(field), Sum PointPrice::*>, Sum, std::int64_t>> values;
    values.reserve(solution.point_prices.size());
    for (const PointPrice& price : solution.point_prices)
      values.push_back(static_cast<typename decltype(values)::value_type>(price.*field));
    return to_array(std::move(values));
  };
  return nb::make_tuple(column(&PointPrice::interval), column(&PointPrice::amount), column(&PointPrice::anchor),
                        column(&PointPrice::line));
}

// The arrays are views, which keep the solution alive.
void bind_solution(const nb::module_& module) {
  using Lanes = nb::ndarray<nb::numpy, Lane>;
  nb::class_<Solution>(module, "Solution")
      .def("__init__", make_solution)
      .def_prop_ro("removed", [](Solution& s) { return Integers(s.removed.data(), {s.removed.size()}, nb::find(s)); })
      .def_prop_ro("lane", [](Solution& s) { return Lanes(s.lane.data(), {s.lane.size()}, nb::find(s)); })
      .def("set_lanes", [](Solution& s, const Input<Lane>& lanes) { s.lane = copy_of<Lane>(lanes); })
      .def_prop_ro("priced", [](Solution& s) { return field_of(s.prices, &Price::interval, nb::find(s)); })
      .def_prop_ro("amounts", [](Solution& s) { return field_of(s.prices, &Price::amount, nb::find(s)); })
      .def_prop_ro("point_prices", point_prices_of)
      .def_prop_ro("removed_weight", [](const Solution& s) { return to_int(s.removed_weight); })
      .def_prop_ro("kept_weight", [](const Solution& s) { return to_int(s.kept_weight); })
      .def_prop_ro("lower_bound", [](const Solution& s) { return to_int(s.lower_bound); })
      .def_prop_ro("price_scale", [](const Solution& s) { return to_int(s.price_scale); })
      .def_ro("optimal", &Solution::optimal)
      .def_ro("peak_overlap", &Solution::peak_overlap);
}

void raise(const char* type, const nb::object& error_arguments) {
  PyErr_SetObject(nb::module_::import_("ifvs._errors").attr(type).ptr(), error_arguments.ptr());
}

// InvalidInput needs nothing: as a std::invalid_argument it becomes a ValueError.
void translate(const std::exception_ptr& thrown, void* /*unused*/) {
  try {
    std::rethrow_exception(thrown);
  } catch (const PinsExceedCap& error) {
    raise("PinsExceedCapError", nb::make_tuple(error.what(), to_array(error.pins()).cast().attr("tolist")()));
  } catch (const PinnedCycle& error) {
    raise("PinnedCycleError", nb::make_tuple(error.what(), error.cycle()));
  } catch (const NoLimit& error) {
    raise("BadValueError",
          nb::make_tuple("the interval", error.interval(),
                         "lies where no cap or floor applies; add one, or give max_overlap or min_overlap"));
  } catch (const MalformedCertificate& error) {
    PyErr_SetString(PyExc_ValueError, ("this " + std::string(error.what())).c_str());
  } catch (const UnsupportedGraph& error) {
    const std::optional<UnsupportedGraph::Bounds> unproved = error.unproved();
    nb::object bounds = nb::none();
    if (unproved) bounds = nb::make_tuple(to_int(unproved->best_weight), to_int(unproved->lower_bound));
    raise("UnsupportedGraphError", nb::make_tuple(error.what(), Recognition(error.evidence()), bounds));
  }
}

}  // namespace

}  // namespace ifvs::python

NB_MODULE(_core, module) {       // NOLINT(performance-unnecessary-value-param): the macro's own signature
  using namespace ifvs::python;  // NOLINT(google-build-using-namespace)
  nb::set_leak_warnings(false);  // a daemon thread holds its arguments to the end
  module.def("version", ifvs::version);
  module.def("vector_path", ifvs::vector_path);
  module.def("lacks_highs", [] { return ifvs::highs_version().empty() ? ifvs::highs_is_missing : ""; });
  nb::class_<ifvs::Options>(module, "Options")
      .def("__init__", make_options)
      .def("set_limits", set_limits, nb::arg(), nb::arg().none(), nb::arg())
      .def_rw("time_limit", &ifvs::Options::time_limit, nb::arg().none())
      .def_rw("seed", &ifvs::Options::seed, nb::arg().none());
  bind_solution(module);
  bind_intervals(module);
  bind_formulation(module);
  bind_graphs(module);
  bind_certificates(module);
  bind_read(module);
  bind_report(module);
  bind_weights(module);
  bind_assign(module);
  nb::register_exception_translator(translate);
}
