#include <ifvs/error.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <utility>

#include "flow/pins.hpp"
#include "flow/solve_flow.hpp"
#include "saha_pal/heavy_pins.hpp"
#include "saha_pal/method.hpp"
#include "search/solve_search.hpp"

namespace ifvs {
namespace {

Solution solve_without_search(const Intervals& intervals, const Options& options) {
  if (options.method == Method::automatic) return solve_flow(SortedProblem(intervals, options), options.progress);

  require_one_cap(options, "Saha and Pal's method");
  if (const InputStats stats = validate(intervals, options); !stats.has_pins)
    return solve_saha_pal(intervals, options, stats);

  const SortedProblem problem(intervals, options);
  check_pins(problem, problem.limits);
  if (std::optional<Solution> solution = solve_saha_pal_with_pins(problem, options)) return *std::move(solution);
  return solve_flow(problem, nullptr);  // the progress has been reported already
}

Solution answer(const Intervals& intervals, const Options& options) {
  if (intervals.needs_search() && options.method == Method::automatic) return solve_search(intervals, options);
  Solution solution = solve_without_search(intervals, options);
  solution.lower_bound = options.is_cover() ? solution.kept_weight : solution.removed_weight;
  return solution;
}

}  // namespace

Solution solve(const Intervals& intervals, const Options& options) {
  if (options.is_cover()) throw InvalidInput("min_overlap and floors are for cover(), not solve()");
  return answer(intervals, options);
}

Solution cover(const Intervals& intervals, const Options& options) {
  if (!options.is_cover()) throw InvalidInput("cover() needs min_overlap or floors");
  return answer(intervals, options);
}

}  // namespace ifvs
