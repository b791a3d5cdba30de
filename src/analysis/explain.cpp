#include <algorithm>
#include <cstdint>
#include <ifvs/explain.hpp>

#include "analysis/ties.hpp"
#include "base/buffer.hpp"
#include "base/parallel.hpp"
#include "flow/optimal_flow.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {
namespace {

enum class Removed : std::uint8_t { always, sometimes, never };

}  // namespace

Explanation explain(const Intervals& intervals, const Options& options) {
  const SortedProblem problem(intervals, options);
  const SortedSolution solution = solve_by_position(problem, problem.limits, options.progress);
  const std::vector<Stretch> stretches = problem.stretches();

  struct Scratch {
    OptimalFlow flow;
    Ties ties;
  };
  std::vector<Scratch> scratch(std::min(problem.threads, stretches.size()));
  Buffer<Removed> fates(intervals.size);
  for_each_task(stretches.size(), problem.threads, [&](std::size_t task, std::size_t worker) {
    auto& [flow, ties] = scratch[worker];
    flow.load(problem, stretches[task], solution, problem.limits);
    const std::span<const Index> order = problem.timeline.order.span().subspan(stretches[task].begin);
    for (Index arc = 0; arc < flow.size(); ++arc) {
      fates[order[arc]] = problem.is_removed(flow.kept[arc]) ? Removed::always : Removed::never;
    }
    ties.build(flow);
    for (const Move& move : ties.moves_on_cycles()) fates[order[move.arc]] = Removed::sometimes;
  });
  return {.always = indices_of<Removed>(Removed::always, fates.span()),
          .sometimes = indices_of<Removed>(Removed::sometimes, fates.span()),
          .never = indices_of<Removed>(Removed::never, fates.span()),
          .removed_weight = problem.removed_weight(solution.removed_weight)};
}

}  // namespace ifvs
