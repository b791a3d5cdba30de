#include "analysis/equal_weights.hpp"

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

#include "base/buffer.hpp"
#include "flow/greedy.hpp"

namespace ifvs {
namespace {

// The arcs whose fate is open at some consecutive caps.
struct Part {
  std::vector<Arc> arcs;
  std::vector<std::int64_t> room;  // at the lowest cap of all, less the other arcs that are kept at each of these caps
  Index removed = 0;               // how many other arcs are removed at each of them
};

// Merges the cliques that no arc tells apart, so that a part is never much larger than its arcs.
Part compress(std::vector<Arc> arcs, std::span<const std::int64_t> room, Index removed) {
  std::vector<Index> node_of(room.size() + 1, 0);
  for (const Arc arc : arcs) node_of[arc.from] = node_of[arc.to] = 1;
  node_of.front() = 0;
  std::partial_sum(node_of.begin(), node_of.end(), node_of.begin());
  for (Arc& arc : arcs) arc = {.from = node_of[arc.from], .to = node_of[arc.to]};

  std::vector<std::int64_t> merged(node_of.back() + 1, max_intervals);
  for (std::size_t clique = 0; clique < room.size(); ++clique) {
    merged[node_of[clique]] = std::min(merged[node_of[clique]], room[clique]);
  }
  return {.arcs = std::move(arcs), .room = std::move(merged), .removed = removed};
}

// Recurses only as deep as the logarithm of the number of caps.
void bisect(const Part& part, Index least_shift, std::span<Sum> removed, Greedy& greedy) {  // NOLINT(misc-no-recursion)
  if (part.arcs.empty() || removed.empty()) {
    std::ranges::fill(removed, part.removed);
    return;
  }
  const auto middle = static_cast<Index>(removed.size() / 2);
  std::vector<Index> room;
  room.reserve(part.room.size());
  for (const std::int64_t lanes : part.room) room.push_back(static_cast<Index>(lanes + least_shift + middle));
  Buffer<bool> fits(part.arcs.size());
  greedy.keep_most(part.arcs, room, fits.span());

  std::vector<Arc> kept;
  std::vector<Arc> left_out;
  for (std::size_t arc = 0; arc < part.arcs.size(); ++arc) (fits[arc] ? kept : left_out).push_back(part.arcs[arc]);
  const Index removed_here = part.removed + static_cast<Index>(left_out.size());
  removed[middle] = removed_here;

  std::vector<Index> load(room.size() + 1);
  count_load(kept, load);
  std::vector<std::int64_t> with_kept(room.size());
  std::ranges::transform(part.room, load, with_kept.begin(), std::minus());
  bisect(compress(std::move(kept), part.room, removed_here), least_shift, removed.first(middle), greedy);
  bisect(compress(std::move(left_out), with_kept, part.removed), least_shift + middle + 1, removed.subspan(middle + 1),
         greedy);
}

}  // namespace

void count_removals(const Network& network, std::span<Sum> removed) {
  Greedy greedy;
  Part whole{.arcs = {}, .room = {network.room().begin(), network.room().end()}};
  for (const BlockRange& block : network.blocks()) {
    for (const auto [from, to] : network.arcs().subspan(block.first_arc, block.arcs))
      whole.arcs.push_back({block.first_clique + from, block.first_clique + to});
  }
  bisect(whole, 0, removed, greedy);
}

}  // namespace ifvs
