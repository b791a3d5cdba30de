#include "network/sorted_problem.hpp"

#include "base/parallel.hpp"

namespace ifvs {

SortedProblem::SortedProblem(const Intervals& given, const Options& options)
    : intervals(given),
      stats(validate(given, options)),
      limits(options),
      seed(options.seed),
      threads(thread_count(options.threads)),
      timeline(make_timeline(given, options, stats, limits,
                             stats.equal_weights || given.wide_weight ? nullptr : &weights_)) {
  if (stats.equal_weights || !given.wide_weight) return;
  std::ranges::transform(timeline.order.span(), wide_weights_.reset(given.size).begin(),
                         [wide = *given.wide_weight](Index i) { return wide[i]; });
}

std::vector<Stretch> SortedProblem::stretches() const {
  std::vector<Stretch> all = cut_into_stretches(timeline);
  const Stretch empties{.begin = static_cast<Index>(timeline.reach.size()), .end = static_cast<Index>(intervals.size)};
  if (empties.size() > 0) all.push_back(empties);
  return all;
}

}  // namespace ifvs
