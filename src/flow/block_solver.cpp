#include "flow/block_solver.hpp"

#include <algorithm>
#include <functional>
#include <type_traits>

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
void BlockSolver<W>::solve(const Block<W>& block, Meter& meter, std::size_t threads) {
  meter.next_task(block.size());
  if (std::ranges::adjacent_find(block.weight, std::not_equal_to()) == block.weight.end()) {
    greedy_.solve(block);
  } else if (block.cliques() == 1) {
    one_clique_.solve(block);
  } else {
    if (block.room.front() > 2 || !block.is_regular()) {
      solve_many_lanes(block, threads, meter);
    } else if (block.room.front() == 2) {
      two_pass_.solve(block, meter);
    } else {
      longest_path_.solve(block);
    }
    if (has_weightless(block)) greedy_.restore_weightless(block);  // a flow has no reason to carry them
  }
  meter.count(block.size());
}

template <class W>
void BlockSolver<W>::solve_many_lanes(const Block<W>& block, std::size_t threads, Meter& meter) {
  const W heaviest = std::ranges::max(block.weight);
  if (suits_repair<Weight>(heaviest, block.cliques())) return narrow_.solve(block, threads, meter);
  if (suits_repair<Sum>(heaviest, block.cliques())) return wide_.solve(block, threads, meter);
  shortest_paths_.solve(block, worst_overload(block, load_), meter);
}

template <class W>
template <class P>
void BlockSolver<W>::InWidth<P>::solve(const Block<W>& block, std::size_t threads, Meter& meter) {
  if constexpr (std::is_same_v<P, W>) {
    windows.solve(block, threads, meter);
  } else {
    std::ranges::transform(block.weight, weight.reset(block.size()).begin(),
                           [](W given) { return static_cast<P>(given); });
    windows.solve({block.arcs, weight.span(), block.room, block.kept, price.reset(block.cliques())}, threads, meter);
    const P highest = std::ranges::max(weight.span());  // a higher price says no more, and might not fit
    std::ranges::transform(price.span(), block.price.begin(),
                           [&](P found) { return static_cast<W>(std::min(found, highest)); });
  }
}

template class BlockSolver<Weight>;
template class BlockSolver<Sum>;

}  // namespace ifvs
