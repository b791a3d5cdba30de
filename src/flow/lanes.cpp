#include "flow/lanes.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace ifvs {

void Lanes::assign(const Timeline& timeline, Stretch stretch, std::span<const bool> kept, Index cap,
                   std::span<Lane> lane) {
  const std::span<Index> positions = positions_.reset(kept.size());
  const std::span<Index> kept_before = kept_before_.reset(kept.size() + 1);
  Index count = 0;
  for (Index p = 0; p < kept.size(); ++p) {
    kept_before[p] = count;
    positions[count] = stretch.begin + p;
    count += static_cast<Index>(kept[p]);
  }
  kept_before.back() = count;

  // Each step is a loop of its own, so that its cache misses overlap.
  const std::span<Index> first_after = first_after_.reset(count);
  std::ranges::transform(positions.first(count), first_after.begin(),
                         [&, reach = timeline.reach.span()](Index p) { return kept_before[reach[p] - stretch.begin]; });
  const std::span<Lane> chosen = kept_before.first(count);
  cap <= 64 ? choose_among_few(first_after, chosen) : choose_among_many(first_after, chosen);
  const std::span<const Index> order = timeline.order.span();
  for (Index& p : positions.first(count)) p = order[p];
  for (Index i = 0; i < count; ++i) {
    constexpr Index look_ahead = 32;  // the lanes are written in random order
    __builtin_prefetch(&lane[positions[std::min(i + look_ahead, count - 1)]], 1);
    lane[positions[i]] = chosen[i];
  }
}

// The lowest free lane, which draws best. The free lanes are the bits of one word, and nothing needs a branch.
void Lanes::choose_among_few(std::span<const Index> first_after, std::span<Lane> chosen) {
  const std::span<std::uint64_t> freed_at = freed_at_.assign(chosen.size() + 1, 0);
  std::uint64_t free = ~std::uint64_t{0};
  for (Index i = 0; i < chosen.size(); ++i) {
    free |= freed_at[i];
    const std::uint64_t lowest = free & -free;
    free ^= lowest;
    freed_at[first_after[i]] |= lowest;
    chosen[i] = static_cast<Lane>(std::countr_zero(lowest)) + 1;
  }
}

// Finding the lowest of many costs as much as solving, so take the lane that has been free the longest. The order in
// which lanes come free is known in advance: a counting sort gives each interval a place in the queue for its lane.
void Lanes::choose_among_many(std::span<const Index> first_after, std::span<Lane> chosen) {
  const std::span<Index> place = queue_place_.assign(chosen.size() + 1, 0);
  for (const Index next : first_after) ++place[next];
  std::exclusive_scan(place.begin(), place.end(), place.begin(), Index{0});

  const std::span<Lane> queue = queue_.reset(chosen.size());
  Index reused = 0;
  Lane opened = 0;
  for (Index i = 0; i < chosen.size(); ++i) {
    const Index freed = place[i];  // all that end before i have taken their places by now
    if (freed == i) {              // start afresh, so that lanes never depend on earlier groups
      reused = freed;
      opened = 0;
    }
    chosen[i] = reused < freed ? queue[reused++] : ++opened;
    queue[place[first_after[i]]++] = chosen[i];
  }
}

}  // namespace ifvs
