#include "search/neighbourhoods.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "base/random.hpp"
#include "search/blocks.hpp"
#include "search/greedy.hpp"
#include "search/primal_dual.hpp"
#include "search/sweep.hpp"

namespace ifvs::search {
namespace {

// The timeline is cut into windows a few items long, and the items across a cut are fixed. Where items span most of it,
// as the meetings of a week do, a random few are set free instead.
std::vector<Fate> choose_free_items(const Packing& block, const Choice& taken, int level, std::uint64_t seed) {
  const auto first = [&](Index item) { return block.uses_of(item).front().from; };
  const auto last = [&](Index item) { return block.uses_of(item).back().to - 1; };
  std::uint64_t spans = 0;
  for (Index item = 0; item < block.items(); ++item) spans += last(item) - first(item) + 1;
  const std::uint64_t mean_span = spans / block.items();
  const std::uint64_t window = (4 * mean_span) << level;
  const std::uint64_t offset = random_bits(seed, block.items()) % window;
  const bool in_windows = 6 * mean_span < block.points();
  const std::uint64_t free_items = std::max<std::uint64_t>(32, block.items() / 16) << level;

  std::vector<Fate> fates(block.items(), Fate::open);
  for (Index item = 0; item < block.items(); ++item) {
    const bool is_free = in_windows ? (first(item) + offset) / window == (last(item) + offset) / window
                                    : random_bits(seed, item) % block.items() < free_items;
    if (!is_free) fates[item] = taken[item] != 0 ? Fate::taken : Fate::left;
  }
  return fates;
}

}  // namespace

Choice improve_in_parts(const Packing& block, const Choice& taken, int level, std::uint64_t seed,
                        const Deadline& deadline) {
  Choice improved = taken;
  const Blocks parts = split_into_blocks(block, choose_free_items(block, taken, level, seed)).value_or(Blocks{});
  for (const Block& part : parts.blocks) {
    if (deadline.passed_after(100 * part.uses.size())) break;
    // Prices that have not quite converged guide a beam well, and differ from pass to pass.
    const Relaxation relaxed =
        estimate_relaxation(part, {}, 100 + static_cast<int>(random_bits(seed, 0) % 200), deadline);
    const Sum weight = part.weight_of(part.read(taken));
    const std::size_t width = std::min(std::size_t{64} << level, widest_sweep(part));
    const std::optional<Choice> found = sweep(part, Prices(part, relaxed.price), weight - 1, width, deadline).taken;
    if (!found || deadline.passed()) continue;
    const Choice feasible = take_greedily(part, order_by(relaxed.fraction), *found);
    if (part.weight_of(feasible) >= weight) part.write_back(feasible, improved);
  }
  return improved;
}

}  // namespace ifvs::search
