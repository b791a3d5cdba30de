#include "flow/optimal_flow.hpp"

#include <algorithm>
#include <numeric>

namespace ifvs {

void OptimalFlow::load(const SortedProblem& problem, Stretch stretch, const SortedSolution& solution,
                       const Limits& limits, Index lanes_to_go) {
  const Timeline& timeline = problem.timeline;
  stretch_ = stretch;
  const Index covering_end = std::min(stretch.end, static_cast<Index>(timeline.reach.size()));
  network_.build(timeline, {.begin = stretch.begin, .end = covering_end}, limits.shifted(-std::int64_t{lanes_to_go}));

  // Blocks are joined end to end. No cycle can profit from passing through the one node that two of them share.
  arcs.assign(size(), {.from = 0, .to = 0});
  for (const BlockRange& block : network_.blocks()) {
    for (Index arc = block.first_arc; arc < block.first_arc + block.arcs; ++arc) {
      const auto [from, to] = network_.arcs()[arc];
      arcs[network_.arc_positions()[arc] - stretch.begin] = {.from = block.first_clique + from,
                                                             .to = block.first_clique + to};
    }
  }
  std::ranges::copy(solution.kept.span().subspan(stretch.begin, size()), kept.reset(size()).begin());
  weight.reset(size());
  locked.reset(size());
  for (Index arc = 0; arc < size(); ++arc) {
    weight[arc] = problem.weight_at(stretch.begin + arc);
    locked[arc] = problem.stats.has_pins && timeline.pinned[stretch.begin + arc];
  }
  load_cliques(solution, lanes_to_go);
}

void OptimalFlow::load_cliques(const SortedSolution& solution, Index lanes_to_go) {
  const std::span<const Index> points = network_.clique_points();
  potential.reset(points.size() + 1);
  potential[0] = 0;
  for (std::size_t clique = 0; clique < points.size(); ++clique) {
    potential[clique + 1] = potential[clique] + solution.price[points[clique]];
  }

  const std::span<Index> change = spare_lanes.assign(nodes(), 0);  // modulo 2^32
  change[0] = lanes_to_go;
  for (Index arc = 0; arc < size(); ++arc) {
    change[arcs[arc].from] -= static_cast<Index>(kept[arc]);
    change[arcs[arc].to] += static_cast<Index>(kept[arc]);
  }
  std::partial_sum(change.begin(), change.end(), change.begin());
  std::ranges::transform(network_.room(), change, change.begin(), std::plus());
  spare_lanes.truncate(points.size());
}

void OptimalFlow::store(SortedSolution& solution) const {
  std::ranges::copy(kept.span(), solution.kept.data() + stretch_.begin);
  const std::span<const Index> points = network_.clique_points();
  for (std::size_t clique = 0; clique < points.size(); ++clique) {
    solution.price[points[clique]] = potential[clique + 1] - potential[clique];
  }
}

void OptimalFlow::make(Move move) {
  if (move.arc != no_index) {
    kept[move.arc] = !kept[move.arc];
  } else if (move.tail < move.head) {
    ++spare_lanes[move.tail];
  } else {
    --spare_lanes[move.head];
  }
}

}  // namespace ifvs
