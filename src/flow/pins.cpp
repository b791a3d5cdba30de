#include "flow/pins.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <utility>
#include <vector>

namespace ifvs {
namespace {

// The point is the start of the interval at `position`.
[[noreturn]] void refuse_pins(const SortedProblem& problem, Index position, std::int64_t cap) {
  const Timeline& timeline = problem.timeline;
  const Index interval = timeline.order[position];
  std::vector<std::size_t> pins;
  for (Index p = 0; p < timeline.reach[position]; ++p) {
    const Index other = timeline.order[p];
    const bool covers =
        timeline.reach[p] > position && problem.intervals.start[other] <= problem.intervals.start[interval];
    if (covers && timeline.pinned[p]) pins.push_back(other);
  }
  std::ranges::sort(pins);
  throw PinsExceedCap(interval, std::move(pins), cap);
}

}  // namespace

Index check_pins(const SortedProblem& problem, const Limits& limits) {
  const Timeline& timeline = problem.timeline;
  if (!problem.stats.has_pins) return limits.cap();
  std::vector<Index> ending(timeline.reach.size() + 1, 0);
  Index overlap = 0;
  Index peak = 0;
  for (Index p = 0; p < timeline.reach.size(); ++p) {
    overlap -= ending[p];
    if (!timeline.pinned[p]) continue;
    ++ending[timeline.reach[p]];
    peak = std::max(peak, ++overlap);
    if (overlap > limits.cap()) refuse_pins(problem, p, limits.cap());
  }
  return limits.cap() - peak;
}

void lower_prices(const Intervals& intervals, Solution& solution) {
  Sum heaviest = 0;
  for (const std::size_t i : solution.removed) heaviest = std::max(heaviest, intervals.weight_of(i));
  for (Price& price : solution.prices) price.amount = std::min(price.amount, heaviest);
  if (heaviest == 0) solution.prices.clear();
}

}  // namespace ifvs
