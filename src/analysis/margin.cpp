#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/explain.hpp>
#include <ifvs/segments.hpp>
#include <string>

#include "analysis/ties.hpp"
#include "flow/cheapest_paths.hpp"
#include "flow/optimal_flow.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {
namespace {

std::vector<Overload> find_overloads(const Intervals& intervals, Group group, const Options& options) {
  std::vector<Overload> overloads;
  for_each_segment(intervals, options, [&](const Segment& segment) {
    if (segment.group != group || segment.peak_overlap <= segment.limit.value_or(0)) return;
    const bool goes_on =
        !options.caps.empty() && !overloads.empty() && point_after(overloads.back().end, options.ends) == segment.start;
    if (!goes_on) overloads.push_back({.start = segment.start});
    overloads.back().end = segment.end;
    overloads.back().peak_overlap = std::max(overloads.back().peak_overlap, segment.peak_overlap);
  });
  return overloads;
}

std::vector<Overload> overloads_crossed(const Intervals& intervals, std::size_t interval, const Options& options) {
  const Coordinate start = intervals.start[interval];
  const Coordinate end = intervals.end[interval];
  if (options.is_cover() || (options.ends == Ends::half_open && start == end)) return {};
  std::vector<Overload> overloads = find_overloads(intervals, intervals.group[interval], options);
  std::erase_if(overloads, [&](const Overload& overload) {
    const bool touches = overload.end == start || overload.start == end;
    return overload.end < start || overload.start > end || (touches && options.ends == Ends::half_open);
  });
  return overloads;
}

// Fills in the cost and the swaps. `order` names the interval of each arc.
void reverse_fate(const SortedProblem& problem, OptimalFlow& flow, Index arc, std::span<const Index> order,
                  Margin& margin) {
  const Move reversal = flow.reversal(arc);
  if (flow.locked[arc] || !CheapestPaths(flow).find(reversal.head, reversal.tail)) return;

  // The cheapest ways round are now ties, and some are much shorter than others.
  Ties ties;
  ties.build(flow);
  Sum cost = flow.cost(arc);
  for (const Move& move : ties.shortest_path(reversal.head, reversal.tail)) {
    if (move.arc == no_index) continue;
    cost += flow.cost(move.arc);
    (problem.is_removed(flow.kept[move.arc]) ? margin.newly_kept : margin.newly_removed).push_back(order[move.arc]);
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
  margin.removed = problem.is_removed(solution.kept[position]);
  margin.removed_weight = problem.removed_weight(solution.removed_weight);
  margin.overloads = overloads_crossed(intervals, interval, options);

  OptimalFlow flow;
  flow.load(problem, stretch, solution, problem.limits);
  reverse_fate(problem, flow, position - stretch.begin, order.subspan(stretch.begin), margin);
  return margin;
}

}  // namespace ifvs
