// ifvs._core: the library as it is, on integer arrays. python/ifvs gives it units, names and checks, and _core.pyi
// there declares what is bound here.
#pragma once

#include <nanobind/nanobind.h>

#include <ifvs/intervals.hpp>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace ifvs::python {

void bind_assign(const nanobind::module_& module);
void bind_intervals(nanobind::module_& module);
void bind_certificates(nanobind::module_& module);
void bind_formulation(nanobind::module_& module);
void bind_graphs(nanobind::module_& module);
void bind_read(nanobind::module_& module);
void bind_report(nanobind::module_& module);
void bind_weights(nanobind::module_& module);

// A cap or a floor: its count, group, start and end.
using Line = std::tuple<std::int64_t, std::optional<Group>, std::optional<Coordinate>, std::optional<Coordinate>>;

// An interval for each vertex of a graph.
using Model = std::vector<std::pair<Coordinate, Coordinate>>;

}  // namespace ifvs::python
