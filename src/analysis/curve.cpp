#include <algorithm>
#include <ifvs/curve.hpp>
#include <ifvs/error.hpp>

#include "analysis/equal_weights.hpp"
#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "flow/cheapest_paths.hpp"
#include "flow/optimal_flow.hpp"
#include "flow/pins.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {
namespace {

// Takes away one lane after another, each along the cheapest path from sink to source, and sets removed[i] to the
// stretch's removed weight with i lanes more than `lowest` has. Few cliques are overloaded at a high cap, so the
// network starts small, and is rebuilt whenever the cap has fallen by a quarter.
void take_lanes_away(const SortedProblem& problem, Stretch stretch, const Limits& lowest, SortedSolution& solution,
                     std::span<Sum> removed, Progress& progress) {
  for (Index p = stretch.begin; p < stretch.end; ++p) {
    if (!solution.kept[p]) removed.back() += problem.weight_at(p);
  }
  const auto passes = static_cast<Index>(removed.size() - 1);
  OptimalFlow flow;
  for (Index shift = passes; shift > 0;) {
    const Index lanes_to_go = std::min(shift, 1 + (lowest.least() + shift) / 4);
    flow.load(problem, stretch, solution, lowest.shifted(shift), lanes_to_go);
    CheapestPaths paths(flow);
    for (const Index last = shift - lanes_to_go; shift > last; --shift) {
      removed[shift - 1] = removed[shift] + paths.send(flow.nodes() - 1, 0);
      progress.advance(static_cast<double>(stretch.size()) / passes);
    }
    flow.store(solution);
  }
  if (passes == 0) progress.advance(stretch.size());
}

}  // namespace

Curve curve(const Intervals& intervals, const Options& options, std::optional<std::int64_t> up_to) {
  if (options.is_cover()) throw InvalidInput("the curve is that of caps, and a cover has floors");
  if (up_to.value_or(0) < 0) throw InvalidInput("max_overlap must be 0 or more, not " + to_string(up_to.value_or(0)));
  Options given = options;
  if (options.caps.empty()) given.max_overlap = 0;
  const SortedProblem problem(intervals, given);
  const Limits highest =
      problem.limits.shifted(std::int64_t{as_lanes(up_to.value_or(max_intervals))} - problem.limits.least());
  const Index most_shift = check_pins(problem, highest);
  const Limits lowest = highest.shifted(-std::int64_t{most_shift});

  // A stretch removes nothing once its worst overload is met, so its part of the curve ends there.
  const std::vector<Stretch> stretches = cut_into_stretches(problem.timeline);
  std::vector<Network> networks(std::min(problem.threads, stretches.size()));
  std::vector<std::vector<Sum>> parts(stretches.size());
  std::vector<Index> peaks(stretches.size());
  Progress progress(options.progress, static_cast<double>(problem.timeline.reach.size()));
  for_each_task(stretches.size(), problem.threads, [&](std::size_t task, std::size_t worker) {
    Network& network = networks[worker];
    network.build(problem.timeline, stretches[task], lowest);
    parts[task].resize(std::min(network.worst_overload(), most_shift) + 1);
    peaks[task] = network.peak_overlap();
    if (!problem.stats.equal_weights) return;
    count_removals(network, parts[task]);
    for (Sum& count : parts[task]) count *= intervals.weight_of(0);
    progress.advance(stretches[task].size());
  });

  std::size_t points = 1;
  for (const std::vector<Sum>& part : parts) points = std::max(points, part.size());
  if (!problem.stats.equal_weights) {
    SortedSolution solution =
        solve_by_position(problem, lowest.shifted(static_cast<std::int64_t>(points - 1)), [&](double /*done*/) {
          progress.poll();
          return true;
        });
    for_each_task(stretches.size(), problem.threads, [&](std::size_t task, std::size_t /*worker*/) {
      take_lanes_away(problem, stretches[task], lowest, solution, parts[task], progress);
    });
  }

  Curve curve{
      .points = {}, .peak_overlap = peaks.empty() ? 0 : std::ranges::max(peaks), .least_cap = problem.limits.least()};
  for (Index shift = 0; shift < points; ++shift) curve.points.push_back({.max_overlap = lowest.least() + shift});
  for (const std::vector<Sum>& part : parts) {
    for (std::size_t i = 0; i < part.size(); ++i) curve.points[i].removed_weight += part[i];
  }
  return curve;
}

}  // namespace ifvs
