// Draws an answer: as an HTML page to explore, or as an SVG figure for a paper.
//
// Both show the headline numbers, the kept intervals in their lanes with the removed ones set apart, the overlap before
// and after, the prices and the cost of other caps. With demands there are no lanes, the overlap is
// their sum, and other caps are not tried, as each would take a search. Each is one file of under 5 MB that needs no
// network; where the input is too large to draw interval by interval, it is summarised, and the picture says so.
// docs/report.md has more.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <ifvs/assign.hpp>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <string>
#include <vector>

namespace ifvs {

enum class AxisKind : std::uint8_t {
  number,
  date_time,    // seconds from 1970, shown as the clock of UTC reads; as dates alone if all are at midnight
  time_of_day,  // seconds from midnight
};

// What coordinates mean.
struct Axis {
  AxisKind kind = AxisKind::number;
  int exponent = 0;  // a coordinate counts units of 10^exponent: -9 for nanoseconds

  // For coordinates that only stand for values, as ranks do: the value, as a number or in seconds, in place of
  // `exponent`; and how to write it exactly.
  std::function<double(Coordinate)> position = nullptr;
  std::function<std::string(Coordinate)> text = nullptr;
};

// The caller's words and units. Any bytes will do: they are shown as text, and cut short after 120 characters.
struct ReportLabels {
  std::string title{};
  std::function<std::string(std::size_t)> id = nullptr;  // of the interval at an index
  std::function<std::size_t(std::size_t)> row = [](std::size_t i) { return i + 1; };
  std::function<std::string(Group)> group = [](Group number) { return std::to_string(number); };
  std::function<std::string(std::size_t)> end = nullptr;  // to show in place of its end, if a margin was added to that
  std::string weight_name = "weight";
  int weight_exponent = 0;  // a weight counts units of 10^weight_exponent: -2 for cents
  Axis axis{};
  std::vector<std::string> notes{};  // a few sentences for the foot, such as "Times are UTC."
  int demand_exponent = 0;           // a demand or a limit counts units of 10^demand_exponent
  std::function<std::string(Resource)> resource = [](Resource number) { return std::to_string(number); };
};

// The solution must be that of these intervals and options. `group` is the one whose timeline the page opens with, and
// the only one that the figure has; by default, it is the group that loses most. Both functions throw InvalidInput if
// the solution does not verify, or if no interval is in the group.
[[nodiscard]] std::string html_report(const Intervals& intervals, const Solution& solution, const Options& options = {},
                                      const ReportLabels& labels = {}, std::optional<Group> group = std::nullopt);
[[nodiscard]] std::string svg_report(const Intervals& intervals, const Solution& solution, const Options& options = {},
                                     const ReportLabels& labels = {}, std::optional<Group> group = std::nullopt);

// A labelled line for each resource, with its closures and the moves, and one for the removed intervals. Each group is
// a panel. Of a large input only the first intervals and resources are drawn, and the picture says so. The page lists
// the removals and the moves too, and has no script. Both throw InvalidInput if the answer does not verify.
[[nodiscard]] std::string html_of_assignment(const Intervals& intervals, const Resources& resources,
                                             const Assignment& answer, const Options& options = {},
                                             const ReportLabels& labels = {});
[[nodiscard]] std::string svg_of_assignment(const Intervals& intervals, const Resources& resources,
                                            const Assignment& answer, const Options& options = {},
                                            const ReportLabels& labels = {});

}  // namespace ifvs
