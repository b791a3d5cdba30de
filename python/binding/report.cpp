#include <nanobind/stl/function.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <ifvs/report.hpp>

#include "arrays.hpp"
#include "module.hpp"

namespace ifvs::python {

// The labels call back into Python, so the GIL is kept.
void bind_report(nb::module_& module) {
  nb::enum_<AxisKind>(module, "AxisKind")
      .value("number", AxisKind::number)
      .value("date_time", AxisKind::date_time)
      .value("time_of_day", AxisKind::time_of_day);
  nb::class_<Axis>(module, "Axis")
      .def_rw("kind", &Axis::kind)
      .def_rw("exponent", &Axis::exponent)
      .def_rw("position", &Axis::position)
      .def_rw("text", &Axis::text);
  nb::class_<ReportLabels>(module, "ReportLabels")
      .def(nb::init<>())
      .def_rw("title", &ReportLabels::title)
      .def_rw("id", &ReportLabels::id)
      .def_rw("group", &ReportLabels::group)
      .def_rw("weight_name", &ReportLabels::weight_name)
      .def_rw("weight_exponent", &ReportLabels::weight_exponent)
      .def_rw("demand_exponent", &ReportLabels::demand_exponent)
      .def_rw("axis", &ReportLabels::axis)
      .def_rw("notes", &ReportLabels::notes);
  module.def("html_report", html_report);
  module.def("svg_report", svg_report);
}

}  // namespace ifvs::python
