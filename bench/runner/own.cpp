#include <algorithm>
#include <memory>
#include <vector>

#include "contenders.hpp"
#include "flow/block_solver.hpp"
#include "pieces.hpp"

namespace ifvs::bench {

Work whole_solve(const Case& input) {
  if (input.options.is_cover()) return [input] { return cover(input.intervals, input.options).kept_weight; };
  return [input] { return solve(input.intervals, input.options).removed_weight; };
}

Work saha_pal_solve(const Case& input) {
  Case by_paper = input;
  by_paper.options.method = Method::saha_pal;
  return whole_solve(by_paper);
}

Work solve_step(const Case& input) {
  return [pieces = std::make_shared<std::vector<Piece>>(make_pieces(input))] {
    Progress unwatched(nullptr, 1);
    Meter meter(unwatched);
    BlockSolver<Weight> solver;
    Buffer<bool> kept;
    Buffer<Weight> price;
    Weight removed = 0;
    for (const auto& [network, weight] : *pieces) {
      for (const BlockRange& range : network.blocks()) {
        const Block<Weight> block{.arcs = network.arcs().subspan(range.first_arc, range.arcs),
                                  .weight = std::span(weight).subspan(range.first_arc, range.arcs),
                                  .room = network.room().subspan(range.first_clique, range.cliques),
                                  .kept = kept.reset(range.arcs),
                                  .price = price.reset(range.cliques)};
        solver.solve(block, meter);
        for (Index arc = 0; arc < block.size(); ++arc) removed += choose(block.kept[arc], Weight{0}, block.weight[arc]);
      }
    }
    return removed;
  };
}

// Copying the starts is on the clock too, and is about a hundredth of the time.
Work sort_starts(const Case& input) {
  const auto starts = std::make_shared<std::vector<Coordinate>>(input.intervals.size());
  std::ranges::transform(input.intervals, starts->begin(), &Interval::start);
  return [starts, sorted = std::make_shared<std::vector<Coordinate>>(*starts)] {
    *sorted = *starts;
    std::sort(sorted->begin(), sorted->end());
    return std::nullopt;
  };
}

}  // namespace ifvs::bench
