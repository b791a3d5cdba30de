#include <algorithm>
#include <ifvs/curve.hpp>
#include <ifvs/error.hpp>

#include "analysis/equal_weights.hpp"
#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "flow/cheapest_paths.hpp"
#include "flow/optimal_flow.hpp"
#include "flow/pins.hpp"
#include "flow/shortest_paths.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {
namespace {

// Takes lanes away from a stretch of the solution, each along the cheapest path from sink to source, until the
// network's rooms are left. It adds the cost of each to `costs`.
template <class W>
void take_lanes_away(const SortedProblem& problem, const Network& network, SortedSolution& solution,
                     std::span<Sum> costs, Meter& meter) {
  ShortestPaths<W> paths;
  Buffer<W> weight;
  Buffer<W> price;
  Buffer<bool> kept;
  for (const BlockRange& range : network.blocks()) {
    const auto positions = network.arc_positions().subspan(range.first_arc, range.arcs);
    const auto points = network.clique_points().subspan(range.first_clique, range.cliques);
    problem.gather_weights(positions, weight.reset(range.arcs));
    std::ranges::transform(positions, kept.reset(range.arcs).begin(), [&](Index p) { return solution.kept[p]; });
    std::ranges::transform(points, price.reset(range.cliques).begin(),
                           [&](Index point) { return static_cast<W>(solution.price[point]); });
    paths.take_lanes_away({network.arcs().subspan(range.first_arc, range.arcs), weight.span(),
                           network.room().subspan(range.first_clique, range.cliques), kept.span(), price.span()},
                          costs, meter);
    for (Index arc = 0; arc < range.arcs; ++arc) solution.kept[positions[arc]] = kept[arc];
    for (Index clique = 0; clique < range.cliques; ++clique) solution.price[points[clique]] = price[clique];
  }
}

// The same from `limits`, for where many arcs join the same nodes and are better searched in bundles.
void take_lanes_away_in_bundles(const SortedProblem& problem, Stretch stretch, const Limits& limits,
                                SortedSolution& solution, std::span<Sum> costs, Meter& meter) {
  OptimalFlow flow;
  flow.load(problem, stretch, solution, limits, static_cast<Index>(costs.size()));
  CheapestPaths paths(flow);
  for (Sum& cost : costs) {
    cost += paths.send(flow.nodes() - 1, 0);
    meter.count(flow.nodes());
  }
  flow.store(solution);
}

// Sets removed[i] to the stretch's removed weight with i lanes more than `lowest` has. Few cliques are overloaded at a
// high cap, so the network starts small, and is rebuilt whenever the cap has fallen by a quarter.
void trace_curve(const SortedProblem& problem, Stretch stretch, const Limits& lowest, SortedSolution& solution,
                 std::span<Sum> removed, Progress& progress) {
  for (Index p = stretch.begin; p < stretch.end; ++p) {
    if (!solution.kept[p]) removed.back() += problem.weight_at(p);
  }
  const auto passes = static_cast<Index>(removed.size() - 1);
  Network network;
  for (Index shift = passes; shift > 0;) {
    std::vector<Sum> costs(std::min(shift, 1 + (lowest.least() + shift) / 4));
    network.build(problem.timeline, stretch, lowest.shifted(shift - std::ssize(costs)));
    Meter meter(progress);
    if (network.arcs().size() >= 16 * network.room().size()) {
      take_lanes_away_in_bundles(problem, stretch, lowest.shifted(shift), solution, costs, meter);
    } else if (problem.stats.total_weight <= weight_limit<Weight>) {
      take_lanes_away<Weight>(problem, network, solution, costs, meter);
    } else {
      take_lanes_away<Sum>(problem, network, solution, costs, meter);
    }
    for (const Sum cost : costs) {
      removed[shift - 1] = removed[shift] + cost;
      --shift;
    }
    progress.advance(static_cast<double>(stretch.size() * costs.size()) / passes);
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
      trace_curve(problem, stretches[task], lowest, solution, parts[task], progress);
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
