#include "flow/solve_flow.hpp"

#include <algorithm>
#include <vector>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "flow/block_solver.hpp"
#include "flow/lanes.hpp"
#include "flow/pins.hpp"
#include "network/network.hpp"
#include "network/point_names.hpp"

namespace ifvs {
namespace {

// One for each thread. The members describe the stretch that was solved last.
template <class W>
struct StretchSolver {
  Network network;
  Buffer<W> price;    // by clique
  Buffer<bool> kept;  // by position in the stretch
  W removed_weight = 0;
  Lanes lanes;

  void solve(const SortedProblem& problem, const Limits& limits, Stretch stretch, std::size_t threads, Meter& meter) {
    network.build(problem.timeline, stretch, limits);
    if (problem.seed) network.shuffle(*problem.seed);
    meter.count(stretch.size());

    const std::span<const Index> positions = network.arc_positions();
    const std::span<W> weight = weight_.reset(positions.size());
    problem.gather_weights(positions, weight);
    const std::span<bool> kept_arc = kept_arc_.reset(positions.size());
    price.reset(network.room().size());
    for (const BlockRange& range : network.blocks()) {
      blocks_.solve({.arcs = network.arcs().subspan(range.first_arc, range.arcs),
                     .weight = weight.subspan(range.first_arc, range.arcs),
                     .room = network.room().subspan(range.first_clique, range.cliques),
                     .kept = kept_arc.subspan(range.first_arc, range.arcs),
                     .price = price.span().subspan(range.first_clique, range.cliques)},
                    meter, threads);
    }

    const std::span<bool> kept_here = kept.assign(stretch.size(), true);
    W removed = 0;
    for (std::size_t arc = 0; arc < positions.size(); ++arc) {
      kept_here[positions[arc] - stretch.begin] = kept_arc[arc];
      removed += choose(kept_arc[arc], W{0}, weight[arc]);
    }
    for (Index p = 0; problem.stats.has_pins && limits.are_floors() && p < stretch.size(); ++p) {
      if (!problem.timeline.pinned[stretch.begin + p]) continue;
      kept_here[p] = false;
      removed += static_cast<W>(problem.weight_at(stretch.begin + p));
    }
    removed_weight = removed;
  }

 private:
  BlockSolver<W> blocks_;
  Buffer<W> weight_;
  Buffer<bool> kept_arc_;
};

// Calls collect(task, solver) after each stretch, on that stretch's thread.
template <class W, class Collect>
void solve_stretches(const SortedProblem& problem, const Limits& limits, std::span<const Stretch> stretches,
                     const ProgressCallback& on_progress, const Collect& collect) {
  check_pins(problem, limits);
  Progress progress(on_progress, static_cast<double>(problem.timeline.reach.size()));
  std::vector<StretchSolver<W>> solvers(std::min(problem.threads, stretches.size()));
  for_each_task(stretches.size(), problem.threads, [&](std::size_t task, std::size_t worker) {
    // A stretch that would keep one thread busy long after the others takes its share of them all.
    const std::size_t threads = (problem.threads * stretches[task].size() - 1) / problem.timeline.reach.size() + 1;
    Meter meter(progress);
    solvers[worker].solve(problem, limits, stretches[task], threads, meter);
    collect(task, solvers[worker]);
    meter.finish(stretches[task].size());
  });
}

template <class W>
struct StretchResult {
  struct NarrowPrice {
    Index point;  // and in the end, an interval that starts there
    W amount;
  };

  Buffer<NarrowPrice> prices;  // the positive ones
  std::vector<PointPrice> point_prices;
  W removed_weight = 0;
  Index peak_overlap = 0;

  void take(const StretchSolver<W>& solver, const Timeline& timeline, Stretch stretch) {
    removed_weight = solver.removed_weight;
    peak_overlap = solver.network.peak_overlap();
    const std::span<const W> price = solver.price.span();
    prices.reset(static_cast<std::size_t>(std::ranges::count_if(price, [](W amount) { return amount > 0; })));
    for (std::size_t clique = 0, i = 0; i < prices.size(); ++clique) {
      prices[i] = {.point = solver.network.clique_points()[clique], .amount = price[clique]};
      i += static_cast<std::size_t>(price[clique] > 0);
    }
    if (timeline.has_points()) return name_points(timeline, stretch);
    for (NarrowPrice& at_start : prices.span()) at_start.point = timeline.order[at_start.point];
  }

 private:
  // Leaves in `prices` those where an interval starts.
  void name_points(const Timeline& timeline, Stretch stretch) {
    PointNames names(timeline, stretch);
    std::size_t at_starts = 0;
    for (const auto [point, amount] : prices.span()) {
      const PointPrice price = names.name(point, amount);
      if (price.anchor == Anchor::start) {
        prices[at_starts++] = {static_cast<Index>(price.interval), amount};
      } else {
        point_prices.push_back(price);
      }
    }
    prices.truncate(at_starts);
  }
};

template <class W>
void solve_into(Solution& solution, const SortedProblem& problem, const ProgressCallback& on_progress) {
  const std::vector<Stretch> stretches = cut_into_stretches(problem.timeline);
  std::vector<StretchResult<W>> results(stretches.size());
  solve_stretches<W>(problem, problem.limits, stretches, on_progress, [&](std::size_t task, StretchSolver<W>& solver) {
    const bool is_cover = problem.limits.are_floors();
    if (is_cover) std::ranges::transform(solver.kept.span(), solver.kept.data(), std::logical_not());
    solver.lanes.assign(problem.timeline, stretches[task], solver.kept.span(),
                        is_cover ? solver.network.peak_overlap() : problem.limits.greatest(), solution.lane);
    results[task].take(solver, problem.timeline, stretches[task]);
  });

  std::size_t prices = 0;
  for (const StretchResult<W>& result : results) prices += result.prices.size();
  reserve_huge(solution.prices, prices);
  for (const StretchResult<W>& result : results) {
    solution.removed_weight += result.removed_weight;
    solution.peak_overlap = std::max<std::int64_t>(solution.peak_overlap, result.peak_overlap);
    for (const auto& [interval, amount] : result.prices.span()) solution.prices.push_back({interval, amount});
    solution.point_prices.insert(solution.point_prices.end(), result.point_prices.begin(), result.point_prices.end());
  }
}

template <class W>
void solve_into(SortedSolution& solution, const SortedProblem& problem, const Limits& limits,
                const ProgressCallback& on_progress) {
  const std::vector<Stretch> stretches = cut_into_stretches(problem.timeline);
  std::vector<W> removed(stretches.size());
  solve_stretches<W>(problem, limits, stretches, on_progress, [&](std::size_t task, const StretchSolver<W>& solver) {
    std::ranges::copy(solver.kept.span(), &solution.kept[stretches[task].begin]);
    for (std::size_t clique = 0; clique < solver.price.size(); ++clique)
      solution.price[solver.network.clique_points()[clique]] = solver.price[clique];
    removed[task] = solver.removed_weight;
  });
  for (const W weight : removed) solution.removed_weight += weight;
}

bool is_carried_if_empty(const SortedProblem& problem, Index interval) {
  return !problem.limits.are_floors() || !problem.intervals.pinned[interval];
}

bool fits_64_bits(const SortedProblem& problem) { return problem.stats.total_weight <= weight_limit<Weight>; }

}  // namespace

Solution solve_flow(const SortedProblem& problem, const ProgressCallback& on_progress) {
  Solution solution;
  reserve_huge(solution.lane, problem.intervals.size);
  solution.lane.resize(problem.intervals.size, no_lane);
  fits_64_bits(problem) ? solve_into<Weight>(solution, problem, on_progress)
                        : solve_into<Sum>(solution, problem, on_progress);

  // An empty interval overlaps nothing, so it is kept in the first lane, if there is one.
  for (const Index interval : problem.timeline.empty_intervals()) {
    const bool carried = is_carried_if_empty(problem, interval);
    solution.lane[interval] = problem.is_removed(carried) ? no_lane : 1;
    if (!carried) solution.removed_weight += problem.intervals.weight_of(interval);
  }
  solution.removed_weight = problem.removed_weight(solution.removed_weight);
  solution.kept_weight = problem.stats.total_weight - solution.removed_weight;
  solution.removed = indices_of<Lane>(no_lane, solution.lane);
  if (problem.limits.are_floors()) return solution;
  if (problem.stats.has_pins) lower_prices(problem.intervals, solution);
  if (problem.limits.greatest() == 0) std::ranges::fill(solution.lane, no_lane);
  return solution;
}

SortedSolution solve_by_position(const SortedProblem& problem, const Limits& limits,
                                 const ProgressCallback& on_progress) {
  SortedSolution solution;
  solution.kept.assign(problem.intervals.size, true);
  solution.price.assign(problem.timeline.point_count(), 0);
  for (auto p = static_cast<Index>(problem.timeline.reach.size()); p < problem.intervals.size; ++p) {
    solution.kept[p] = is_carried_if_empty(problem, problem.timeline.order[p]);
    if (!solution.kept[p]) solution.removed_weight += problem.weight_at(p);
  }
  fits_64_bits(problem) ? solve_into<Weight>(solution, problem, limits, on_progress)
                        : solve_into<Sum>(solution, problem, limits, on_progress);
  return solution;
}

}  // namespace ifvs
