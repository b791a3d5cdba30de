#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>

#include <ifvs/conflicts.hpp>
#include <ifvs/curve.hpp>
#include <ifvs/enumerate.hpp>
#include <ifvs/explain.hpp>
#include <ifvs/solve.hpp>
#include <optional>

#include "arrays.hpp"
#include "gil.hpp"
#include "interruptible.hpp"
#include "model/limits.hpp"
#include "module.hpp"

namespace ifvs::python {
namespace {

// A view and the arrays that it borrows, which must be of one length.
struct HeldIntervals : Intervals {
  HeldIntervals(const Input<Coordinate>& starts, const Input<Coordinate>& ends, const Units& units,
                const Input<Group>& groups, const Input<bool>& pins)
      : Intervals(starts.size(), column_of<Coordinate>(starts), column_of<Coordinate>(ends)),
        arrays{nb::ndarray<nb::ro>(starts), nb::ndarray<nb::ro>(ends), nb::ndarray<nb::ro>(units),
               nb::ndarray<nb::ro>(groups), nb::ndarray<nb::ro>(pins)} {
    if (units.ndim() == 1) weight = column_of<Weight>(units);
    if (units.ndim() == 2) wide_weight = column_of<Sum>(units);
    group = column_of<Group>(groups);
    pinned = column_of<bool>(pins);
  }

  void set_demand(const Input<Demand>& demands) {
    demand = column_of<Demand>(demands);
    arrays.emplace_back(demands);
  }

  void set_together(const Input<Link>& links) {
    together = column_of<Link>(links);
    arrays.emplace_back(links);
  }

  std::vector<nb::ndarray<nb::ro>> arrays;
};

Solution solve_intervals(const Intervals& intervals, const Options& options) {
  return interruptible(options, [&](const Options& watched) {
    return watched.is_cover() ? cover(intervals, watched) : solve(intervals, watched);
  });
}

// With caps, `up_to` and the keys are what is added to each.
nb::dict curve_of(const Intervals& intervals, const Options& options, std::optional<std::int64_t> up_to) {
  if (up_to && !options.caps.empty()) up_to = std::int64_t{Limits(options).least()} + as_lanes(*up_to);
  const Curve found = interruptible(options, [&](const Options& watched) { return curve(intervals, watched, up_to); });
  nb::dict points;
  for (const CurvePoint& point : found.points)
    points[nb::int_(point.max_overlap - found.least_cap)] = to_int(point.removed_weight);
  return points;
}

nb::tuple explanation_of(const Intervals& intervals, const Options& options) {
  Explanation found = interruptible(options, [&](const Options& watched) { return explain(intervals, watched); });
  return nb::make_tuple(to_array(std::move(found.always)), to_array(std::move(found.sometimes)),
                        to_array(std::move(found.never)), to_int(found.removed_weight));
}

nb::tuple margin_of(const Intervals& intervals, const Options& options, std::size_t interval) {
  Margin found = interruptible(options, [&](const Options& watched) { return margin(intervals, interval, watched); });
  return nb::make_tuple(found.removed, found.extra_weight ? to_int(*found.extra_weight) : nb::none(),
                        to_array(std::move(found.newly_removed)), to_array(std::move(found.newly_kept)));
}

// The group, the ends, the peak, the cap and the intervals of each.
nb::list conflicts_of(const Intervals& intervals, const Options& options) {
  nb::list found;
  for_each_conflict(intervals, options.ends, find_conflicts(intervals, options),
                    [&](const Conflict& conflict, std::span<const std::size_t> inside) {
                      found.append(nb::make_tuple(conflict.group, conflict.start, conflict.end, conflict.peak_overlap,
                                                  conflict.cap, to_array(std::vector(inside.begin(), inside.end()))));
                    });
  return found;
}

void make_optima(Optima* self, const Intervals& intervals, const Options& options) {
  new (self) Optima(interruptible(options, [&](const Options& watched) { return Optima(intervals, watched); }));
}

std::optional<Integers> next_optimum(Optima& optima) {
  auto removed = [&] {
    const WithoutGil released;
    return optima.next();
  }();
  if (!removed) return std::nullopt;
  return to_array(*std::move(removed));
}

}  // namespace

void bind_intervals(nb::module_& module) {
  const nb::class_<Intervals> view(module, "View");
  nb::class_<HeldIntervals, Intervals>(module, "Intervals")
      .def(nb::init<const Input<Coordinate>&, const Input<Coordinate>&, const Units&, const Input<Group>&,
                    const Input<bool>&>())
      .def("set_demand", &HeldIntervals::set_demand)
      .def("set_together", &HeldIntervals::set_together);
  nb::class_<Optima>(module, "Optima").def("__init__", make_optima).def("next", next_optimum);
  module.def("solve", solve_intervals);
  module.def("find_conflicts", conflicts_of);
  module.def("curve", curve_of);
  module.def("explain", explanation_of);
  module.def("margin", margin_of);
}

}  // namespace ifvs::python
