#include "flow/block_solver.hpp"

#include <algorithm>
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
  const MethodChoice choice = choose_method(block, MayCut::yes, load_);
  if (choice.method < FlowMethod::windows) {
    methods_.run(choice, block, meter);
  } else {
    solve_many_lanes(choice, block, threads, meter);
  }
  const bool is_flow = choice.method > FlowMethod::one_clique;  // which has no reason to carry arcs of weight zero
  if (is_flow && has_weightless(block)) greedy_.restore_weightless(block);
  meter.count(block.size());
}

template <class W>
void BlockSolver<W>::solve_many_lanes(const MethodChoice& choice, const Block<W>& block, std::size_t threads,
                                      Meter& meter) {
  const W heaviest = std::ranges::max(block.weight);
  if (suits_repair<Weight>(heaviest, block.cliques())) return narrow_.solve(choice, block, threads, meter);
  if (suits_repair<Sum>(heaviest, block.cliques())) return wide_.solve(choice, block, threads, meter);
  methods_.run(choice, block, meter);
}

template <class W>
template <class P>
void BlockSolver<W>::InWidth<P>::solve(const MethodChoice& choice, const Block<W>& block, std::size_t threads,
                                       Meter& meter) {
  const auto run = [&](const Block<P>& in_width) {
    if (choice.method == FlowMethod::windows) return windows.solve(in_width, choice.windows, threads, meter);
    methods.run(choice, in_width, meter);
  };
  if constexpr (std::is_same_v<P, W>) {
    run(block);
  } else {
    std::ranges::transform(block.weight, weight.reset(block.size()).begin(),
                           [](W given) { return static_cast<P>(given); });
    run({block.arcs, weight.span(), block.room, block.kept, price.reset(block.cliques())});
    const P highest = std::ranges::max(weight.span());  // a higher price says no more, and might not fit
    std::ranges::transform(price.span(), block.price.begin(),
                           [&](P found) { return static_cast<W>(std::min(found, highest)); });
  }
}

template class BlockSolver<Weight>;
template class BlockSolver<Sum>;

}  // namespace ifvs
