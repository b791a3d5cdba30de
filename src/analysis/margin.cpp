#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/explain.hpp>
#include <string>

#include "analysis/ties.hpp"
#include "flow/cheapest_paths.hpp"
#include "flow/optimal_flow.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {
namespace {

// Those of one group, among the intervals listed in order of their starts.
std::vector<Overload> find_overloads(const Intervals& intervals, std::span<const Index> order, Group group,
                                     const Options& options) {
  std::vector<Coordinate> starts;
  std::vector<Coordinate> ends;
  for (const Index i : order) {
    if (intervals.group[i] != group) continue;
    starts.push_back(intervals.start[i]);
    ends.push_back(intervals.end[i]);
  }
  std::ranges::sort(ends);

  std::vector<Overload> overloads;
  std::int64_t overlap = 0;
  auto start = starts.begin();
  for (const Coordinate end : ends) {
    for (; start != starts.end() && (*start < end || (*start == end && options.ends == Ends::closed)); ++start) {
      if (++overlap <= options.max_overlap) continue;
      const bool goes_on = overlap - 1 > options.max_overlap || (!overloads.empty() && overloads.back().end == *start);
      if (!goes_on) overloads.push_back({.start = *start});
      overloads.back().peak_overlap = std::max(overloads.back().peak_overlap, overlap);
    }
    if (overlap-- > options.max_overlap) overloads.back().end = end;
  }
  return overloads;
}

std::vector<Overload> overloads_crossed(const Intervals& intervals, std::span<const Index> order, std::size_t interval,
                                        const Options& options) {
  const Coordinate start = intervals.start[interval];
  const Coordinate end = intervals.end[interval];
  if (options.ends == Ends::half_open && start == end) return {};
  std::vector<Overload> overloads = find_overloads(intervals, order, intervals.group[interval], options);
  std::erase_if(overloads, [&](const Overload& overload) {
    const bool touches = overload.end == start || overload.start == end;
    return overload.end < start || overload.start > end || (touches && options.ends == Ends::half_open);
  });
  return overloads;
}

// Fills in the cost and the swaps. `order` names the interval of each arc.
void reverse_fate(OptimalFlow& flow, Index arc, std::span<const Index> order, Margin& margin) {
  const Move reversal = flow.reversal(arc);
  if (flow.locked[arc] || !CheapestPaths(flow).find(reversal.head, reversal.tail)) return;

  // The cheapest ways round are now ties, and some are much shorter than others.
  Ties ties;
  ties.build(flow);
  Sum cost = flow.cost(arc);
  for (const Move& move : ties.shortest_path(reversal.head, reversal.tail)) {
    if (move.arc == no_index) continue;
    cost += flow.cost(move.arc);
    (flow.kept[move.arc] ? margin.newly_removed : margin.newly_kept).push_back(order[move.arc]);
  }
  margin.extra_weight = cost;
  std::ranges::sort(margin.newly_removed);
  std::ranges::sort(margin.newly_kept);
}

}  // namespace

Margin margin(const Intervals& intervals, std::size_t interval, const Options& options) {
  if (interval >= intervals.size) {
    throw InvalidInput("there is no interval " + std::to_string(interval) + " among " + std::to_string(intervals.size));
  }
  const SortedProblem problem(intervals, options);
  const SortedSolution solution = solve_by_position(problem, problem.limits, options.progress);
  const std::span<const Index> order = problem.timeline.order.span();
  const auto position = static_cast<Index>(std::ranges::find(order, interval) - order.begin());
  const std::vector<Stretch> stretches = problem.stretches();
  const Stretch stretch = *std::ranges::upper_bound(stretches, position, {}, &Stretch::end);

  Margin margin;
  margin.removed = !solution.kept[position];
  margin.removed_weight = solution.removed_weight;
  // An overload can run on into the next stretch, where half-open intervals meet end to start.
  margin.overloads = overloads_crossed(intervals, order.first(problem.timeline.reach.size()), interval, options);

  OptimalFlow flow;
  flow.load(problem, stretch, solution, problem.limits);
  reverse_fate(flow, position - stretch.begin, order.subspan(stretch.begin), margin);
  return margin;
}

}  // namespace ifvs
