#include "flow/pins.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <utility>
#include <vector>

namespace ifvs {
namespace {

// The point is where the pin at `position` starts, or else where the cap changes inside it.
[[noreturn]] void refuse_pins(const SortedProblem& problem, Index position, Index point, std::int64_t cap) {
  const Timeline& timeline = problem.timeline;
  const Index interval = timeline.order[position];
  const bool at_start = timeline.span(position).from == point;
  const Coordinate at = at_start ? problem.intervals.start[interval] : timeline.points.change_at(point)->at;
  std::vector<std::size_t> pins;
  for (Index p = 0; p < timeline.reach[position]; ++p) {
    const Index other = timeline.order[p];
    if (timeline.pinned[p] && timeline.span(p).to > point && problem.intervals.start[other] <= at)
      pins.push_back(other);
  }
  std::ranges::sort(pins);
  throw PinsExceedCap(interval, std::move(pins), cap, at_start ? std::nullopt : std::optional(at));
}

}  // namespace

Index check_pins(const SortedProblem& problem, const Limits& limits) {
  const Timeline& timeline = problem.timeline;
  Index spare = limits.least();
  if (!problem.stats.has_pins || limits.are_floors()) return spare;
  std::vector<Index> ending(timeline.point_count() + 1, 0);
  Index overlap = 0;
  Index farthest = no_index;  // of the pins so far, the one that reaches farthest
  for (Index point = 0, p = 0; point < timeline.point_count(); ++point) {
    const Index cap = timeline.has_points() ? limits.shift(timeline.points.limit[point]) : limits.least();
    overlap -= ending[point];
    if (overlap > cap) refuse_pins(problem, farthest, point, cap);
    for (; p < timeline.reach.size() && timeline.span(p).from == point; ++p) {
      if (!timeline.pinned[p]) continue;
      ++ending[timeline.span(p).to];
      if (farthest == no_index || timeline.span(p).to > timeline.span(farthest).to) farthest = p;
      if (++overlap > cap) refuse_pins(problem, p, point, cap);
    }
    spare = std::min(spare, cap - overlap);
  }
  return spare;
}

void lower_prices(const Intervals& intervals, Solution& solution) {
  Sum heaviest = 0;
  for (const std::size_t i : solution.removed) heaviest = std::max(heaviest, intervals.weight_of(i));
  const auto lower = [heaviest](auto& prices) {
    for (auto& price : prices) price.amount = std::min(price.amount, heaviest);
    if (heaviest == 0) prices.clear();
  };
  lower(solution.prices);
  lower(solution.point_prices);
}

}  // namespace ifvs
