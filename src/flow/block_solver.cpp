#include "flow/block_solver.hpp"

#include <algorithm>
#include <functional>

namespace ifvs {
namespace {

// Of the weights less one, only a zero's is negative. This form needs no 64-bit comparison, so it vectorises anywhere.
template <class W>
bool has_weightless(const Block<W>& block) {
  W signs = 0;
  for (const W weight : block.weight) signs |= weight - 1;
  return signs < 0;
}

}  // namespace

template <class W>
void BlockSolver<W>::solve(const Block<W>& block, Meter& meter) {
  meter.next_task(block.size());
  if (std::ranges::adjacent_find(block.weight, std::not_equal_to()) == block.weight.end()) {
    greedy_.solve(block);
  } else if (block.cliques() == 1) {
    one_clique_.solve(block);
  } else {
    if (block.room.front() > 2 || !block.is_regular()) {
      solve_many_lanes(block, meter);
    } else if (block.room.front() == 2) {
      two_pass_.solve(block, meter);
    } else {
      longest_path_.solve(block);
    }
    if (has_weightless(block)) greedy_.restore_weightless(block);  // a flow has no reason to carry them
  }
  meter.count(block.size());
}

// Sampling takes about as long as a fixed number of shortest-path passes, whatever the cap. That number is lower where
// many arcs share few cliques, since a pass scans them all and sampling soon sets most aside.
template <class W>
void BlockSolver<W>::solve_many_lanes(const Block<W>& block, Meter& meter) {
  const Index overload = worst_overload(block);
  const Index passes = ShortestPaths<W>::passes(block, overload);
  const bool crowded = block.size() / block.cliques() >= 8;
  if (passes >= (crowded ? 32U : 128U)) {
    const W heaviest = std::ranges::max(block.weight);
    if (Sampling<Weight>::fits(heaviest, block.cliques())) return sampling_.solve(block, meter);
    if (Sampling<Sum>::fits(heaviest, block.cliques())) return wide_sampling_.solve(block, meter);
  }
  shortest_paths_.solve(block, overload, meter);
}

template <class W>
Index BlockSolver<W>::worst_overload(const Block<W>& block) {
  count_load(block.arcs, load_.reset(block.cliques() + 1));
  Index worst = 0;
  for (Index clique = 0; clique < block.cliques(); ++clique)
    worst = std::max(worst, load_[clique] - block.room[clique]);
  return worst;
}

template class BlockSolver<Weight>;
template class BlockSolver<Sum>;

}  // namespace ifvs
