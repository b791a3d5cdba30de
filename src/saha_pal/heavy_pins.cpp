#include "saha_pal/heavy_pins.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

#include "flow/pins.hpp"
#include "saha_pal/method.hpp"

namespace ifvs {
namespace {

// The weight of each interval, with each pin made heavier than all it meets, as far as the limit on the total allows.
Buffer<Sum> make_pins_heavy(const Intervals& intervals, const Timeline& timeline) {
  Buffer<Sum> weight(intervals.size);
  Sum room = max_total_weight;
  for (std::size_t i = 0; i < intervals.size; ++i) room -= weight[i] = intervals.pinned[i] ? 0 : intervals.weight_of(i);

  // An interval meets those that start before its reach, except those that have ended by its own position.
  const std::size_t positions = timeline.reach.size();
  std::vector<Sum> started(positions + 1, 0);
  std::vector<Sum> ended(positions + 1, 0);
  for (std::size_t p = 0; p < positions; ++p) {
    started[p + 1] = started[p] + weight[timeline.order[p]];
    ended[timeline.reach[p]] += weight[timeline.order[p]];
  }
  std::partial_sum(ended.begin(), ended.end(), ended.begin());
  for (std::size_t p = 0; p < positions; ++p) {
    const Index i = timeline.order[p];
    if (intervals.pinned[i]) room -= weight[i] = std::min(room, started[timeline.reach[p]] - ended[p] + 1);
  }
  return weight;
}

// Takes the pins' false weights out of the totals and the prices.
void restore_weights(const SortedProblem& problem, Solution& solution) {
  solution.removed_weight = 0;
  for (const std::size_t i : solution.removed) solution.removed_weight += problem.intervals.weight_of(i);
  solution.kept_weight = problem.stats.total_weight - solution.removed_weight;
  lower_prices(problem.intervals, solution);
}

}  // namespace

std::optional<Solution> solve_saha_pal_with_pins(const SortedProblem& problem, const Options& options) {
  const Buffer<Sum> weight = make_pins_heavy(problem.intervals, problem.timeline);
  Intervals reweighted = problem.intervals;
  reweighted.wide_weight = Column(weight.data());
  Solution solution = solve_saha_pal(reweighted, options, validate(reweighted, options));
  if (std::ranges::any_of(solution.removed, [&](std::size_t i) { return reweighted.pinned[i]; })) return std::nullopt;
  restore_weights(problem, solution);
  return solution;
}

}  // namespace ifvs
