// The steps of src/formulation, and the parsers of text. Each call takes just the columns that its step bears on.
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <ifvs/error.hpp>

#include "arrays.hpp"
#include "base/ascii.hpp"
#include "base/weekdays.hpp"
#include "formulation/apply_limits.hpp"
#include "formulation/meetings.hpp"
#include "module.hpp"
#include "values/duration.hpp"
#include "values/time.hpp"

namespace ifvs::python {
namespace {

std::vector<Line> lines_of(const Formulation& problem) {
  std::vector<Line> lines;
  lines.reserve(problem.limits.size());
  for (const Limit& limit : problem.limits) lines.emplace_back(limit.count, limit.group, limit.start, limit.end);
  return lines;
}

// The demands, their exponent and the limits, all in one unit. A limit of None is unlimited.
nb::tuple count_demands(const Input<Demand>& units, int exponent,
                        const std::vector<std::optional<std::string>>& texts) {
  Formulation problem;
  problem.set_demands({copy_of<Demand>(units), exponent});
  std::vector<Decimal> limits;
  for (const std::optional<std::string>& text : texts) {
    const std::optional<Decimal> limit = text ? parse_decimal(*text) : unlimited;
    if (!limit) throw InvalidInput("a limit has too many digits; round it");
    problem.refine_demands(limits.emplace_back(*limit));
  }
  nb::list counts;
  for (const Decimal& limit : limits) counts.append(limit_in_units(limit, problem.demand_exponent));
  return nb::make_tuple(to_array(std::move(problem.demands)), problem.demand_exponent, counts);
}

// A count, the cells of a group, the ends of a period, and whether that is a day.
using GivenLine =
    std::tuple<std::int64_t, std::vector<std::string>, std::optional<Coordinate>, std::optional<Coordinate>, bool>;

// The starts and ends as points; the lines and their numbers; the given lines whose groups no row is in; and the
// step of closed points.
nb::tuple place_limits(const Input<Coordinate>& starts, const Input<Coordinate>& ends, int exponent, bool are_dates,
                       bool closed, std::optional<Coordinate> never, const std::vector<GivenLine>& lines,
                       const std::vector<std::string>& groups) {
  Formulation problem{.ends = closed ? Ends::closed : Ends::half_open,
                      .coordinates = {.start = copy_of<Coordinate>(starts),
                                      .end = copy_of<Coordinate>(ends),
                                      .kind = are_dates ? ValueKind::date : ValueKind::number,
                                      .exponent = exponent,
                                      .ranked = {}},
                      .never = never};
  const auto value = [&](std::optional<Coordinate> at) {
    return at ? std::optional(Decimal{*at, exponent}) : std::nullopt;
  };
  LimitLines given;
  for (const auto& [count, group, start, end, is_day] : lines)
    given.add({.count = {count, 0}, .group = group, .period = {value(start), value(end), is_day}});
  apply_limits(
      given, groups.size(), [&](Group group) { return std::string_view(groups[group]); }, problem);
  return nb::make_tuple(to_array(std::move(problem.coordinates.start)), to_array(std::move(problem.coordinates.end)),
                        lines_of(problem), problem.limit_numbers, given.unmatched(),
                        closed ? problem.coordinates.step() : 0);
}

Formulation copy_of_rows(const Intervals& rows) {
  Formulation problem;
  for (std::size_t i = 0; i < rows.size; ++i) {
    problem.coordinates.start.push_back(rows.start[i]);
    problem.coordinates.end.push_back(rows.end[i]);
    problem.groups.push_back(rows.group[i]);
    problem.pinned.push_back(std::uint8_t{rows.pinned[i]});
    problem.demands.push_back(rows.demand_of(i));
    problem.links.push_back(rows.link_of(i));
    if (rows.wide_weight) problem.weights.wide.push_back(rows.weight_of(i));
    if (!rows.wide_weight) problem.weights.narrow.push_back(rows.weight[i]);
  }
  return problem;
}

// The columns of the meetings, by name.
nb::dict meetings_of(const Intervals& rows, const Input<std::uint8_t>& days, bool closed, Coordinate day,
                     bool has_dates, Coordinate gap) {
  Formulation problem = copy_of_rows(rows);
  Meetings meetings = list_meetings({.start = problem.coordinates.start,
                                     .end = problem.coordinates.end,
                                     .days = copy_of<std::uint8_t>(days),
                                     .ends = closed ? Ends::closed : Ends::half_open,
                                     .day = day,
                                     .has_dates = has_dates,
                                     .gap = gap});
  link_meetings(meetings, problem);
  nb::dict columns;
  columns["row"] = to_array(std::move(meetings.row));
  columns["start"] = to_array(std::move(meetings.start));
  columns["end"] = to_array(std::move(meetings.end));
  columns["weekday"] = widened(meetings.weekday);
  columns["never_meet"] = to_array(std::move(meetings.never_meet));
  Weights& weights = problem.weights;
  columns["weight"] = rows.wide_weight ? to_array(std::move(weights.wide)) : to_array(std::move(weights.narrow));
  columns["group"] = widened(problem.groups);
  columns["pin"] = widened(problem.pinned);
  columns["demand"] = to_array(std::move(problem.demands));
  columns["together"] = widened(problem.links);
  return columns;
}

// The new groups; the old group and the weekday of each; and the lines and their numbers.
nb::tuple group_by_weekday(const Input<Group>& groups, const Input<std::uint8_t>& weekday,
                           const std::vector<Line>& lines, const std::vector<std::size_t>& numbers) {
  Formulation problem{.groups = copy_of<Group>(groups), .limit_numbers = numbers};
  for (const auto& [count, group, start, end] : lines) problem.limits.push_back({count, group, start, end});
  nb::list names;
  for (const auto [group, day] : set_weekdays_apart(copy_of<std::uint8_t>(weekday), problem))
    names.append(nb::make_tuple(group, weekday_names[day]));
  return nb::make_tuple(widened(problem.groups), names, lines_of(problem), problem.limit_numbers);
}

// Its kind and its seconds. The message of a ValueError can follow the text.
std::pair<ValueKind, std::string> parsed(const Value& value) {
  if (!value) throw std::invalid_argument(std::string(value.fault));
  return {value.kind, to_string(value.amount)};
}

std::pair<ValueKind, std::string> time_of(std::string_view text) {
  if (needs_date_order(text)) throw std::invalid_argument("may have its day or its month first");
  return parsed(parse_time(text, DateOrder::ymd));
}

}  // namespace

void bind_formulation(nb::module_& module) {
  nb::enum_<ValueKind>(module, "ValueKind")
      .value("number", ValueKind::number)
      .value("date", ValueKind::date)
      .value("local_time", ValueKind::local_time)
      .value("instant", ValueKind::instant)
      .value("time_of_day", ValueKind::time_of_day);
  module.def("parse_time", time_of);
  module.def("parse_duration", [](std::string_view text) { return parsed(parse_duration(text, DecimalMark::point)); });
  module.def("parse_weekdays", [](const std::string& text) { return parse_weekdays(text).value_or(0).to_ulong(); });
  module.def("parse_pin", parse_pin);
  module.def("is_remark", [](std::string_view name) { return is_one_of(name, remark_words); });
  module.def("may_name_groups", [](std::string_view name) { return is_one_of(name, naming_words); });
  module.attr("group_separator") = std::string(1, group_separator);
  module.def("count_demands", count_demands);
  module.def("apply_limits", place_limits, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none(),
             nb::arg(), nb::arg());
  module.def("list_meetings", meetings_of);
  module.def("set_weekdays_apart", group_by_weekday);
}

}  // namespace ifvs::python
