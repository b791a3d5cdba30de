#include "search/make_packing.hpp"

#include <algorithm>
#include <cstdint>
#include <ifvs/error.hpp>
#include <numeric>
#include <utility>

#include "base/random.hpp"
#include "model/limits.hpp"
#include "network/point_names.hpp"
#include "network/sort_keys.hpp"

namespace ifvs::search {
namespace {

constexpr Index low_half(std::uint64_t key) { return static_cast<Index>(key); }
constexpr Index high_half(std::uint64_t key) { return static_cast<Index>(key >> 32); }

// Each position under the first that is linked to it, in order. With a seed the order is random, and so is that in
// which the searches break ties.
std::vector<std::uint64_t> positions_by_item(const Intervals& intervals, const SortedProblem& sorted) {
  const auto count = static_cast<Index>(intervals.size);
  std::vector<Index> rank(count);
  std::iota(rank.begin(), rank.end(), Index{0});
  for (Index p = 0; sorted.seed && p < count; ++p) std::swap(rank[p], rank[random_bits(*sorted.seed, p) % (p + 1)]);

  std::vector<std::uint64_t> keys(count);
  if (!intervals.together && !sorted.seed) {
    for (Index p = 0; p < count; ++p) keys[p] = std::uint64_t{p} << 32 | p;
    return keys;
  }
  for (Index p = 0; p < count; ++p) keys[p] = std::uint64_t{intervals.link_of(sorted.timeline.order[p])} << 32 | p;
  sort_keys(std::span(keys));
  Link link = no_link;
  Index first = 0;
  for (std::uint64_t& key : keys) {
    if (link == no_link || high_half(key) != link) first = low_half(key);
    link = high_half(key);
    key = std::uint64_t{rank[first]} << 32 | low_half(key);
  }
  sort_keys(std::span(keys));
  return keys;
}

std::vector<Demand> limit_at_each_point(const Timeline& timeline, const Options& options) {
  std::vector<Demand> limit(timeline.point_count(), uniform_cap(options).value_or(0));
  auto end = limit.end();
  for (std::size_t i = timeline.points.changes.size(); i-- > 0;) {
    const auto& change = timeline.points.changes[i];
    std::fill(limit.begin() + change.point, end, change.limit);
    end = limit.begin() + change.point;
  }
  return limit;
}

void check_pins(const Intervals& intervals, const Timeline& timeline, const Options& options,
                const PackedProblem& packed) {
  const auto is_pinned = [&](Index item) { return packed.fates[item] == Fate::taken; };
  const std::vector<Demand> load = packed.packing.load(is_pinned);
  const auto over = std::ranges::mismatch(load, packed.packing.room, std::less_equal());
  if (over.in1 == load.end()) return;

  const Stretch all{0, static_cast<Index>(timeline.reach.size())};
  const auto point = static_cast<Index>(over.in1 - load.begin());
  const auto at = static_cast<Coordinate>(point_of(PointNames(timeline, all).name(point, 0), intervals, options));
  Index last = 0;  // of the pins over it
  for (Index p = 0; p < all.end && timeline.span(p).from <= point; ++p) {
    if (is_pinned(packed.item_at[p]) && timeline.span(p).to > point) last = p;
  }
  std::vector<std::size_t> pins;
  Demand demand = 0;
  for (Index p = 0; p < timeline.reach[last]; ++p) {
    const Index i = timeline.order[p];
    if (!is_pinned(packed.item_at[p]) || timeline.span(p).to <= point || intervals.start[i] > at) continue;
    pins.push_back(i);
    demand += intervals.demand_of(i);
  }
  std::ranges::sort(pins);
  const Index interval = timeline.order[last];
  throw PinsExceedCap(interval, std::move(pins), *over.in2,
                      intervals.start[interval] == at ? std::nullopt : std::optional(at), demand);
}

}  // namespace

PackedProblem make_packing(const Intervals& intervals, const SortedProblem& sorted, const Options& options) {
  const Timeline& timeline = sorted.timeline;
  PackedProblem packed;
  Packing& packing = packed.packing;
  packing.room = limit_at_each_point(timeline, options);
  packed.item_at.resize(intervals.size);

  const std::vector<std::uint64_t> keys = positions_by_item(intervals, sorted);
  std::vector<Demand> demand(timeline.reach.size());  // in a loop of their own, these scattered reads overlap
  for (Index p = 0; p < demand.size(); ++p) demand[p] = intervals.demand_of(timeline.order[p]);
  reserve_huge(packing.uses, intervals.size);
  reserve_huge(packing.weight, intervals.size);
  std::vector<std::pair<Index, Demand>> changes;
  for (std::size_t k = 0; k < keys.size();) {
    Sum weight = 0;
    bool pinned = false;
    for (const Index item = high_half(keys[k]); k < keys.size() && high_half(keys[k]) == item; ++k) {
      const Index p = low_half(keys[k]);
      packed.item_at[p] = packing.items();
      weight += sorted.weight_at(p);
      pinned = pinned || (sorted.stats.has_pins && timeline.pinned[p]);
      if (p >= timeline.reach.size()) continue;
      changes.emplace_back(timeline.span(p).from, demand[p]);
      changes.emplace_back(timeline.span(p).to, -demand[p]);
    }
    packing.add_uses(changes);
    packing.end_item(weight);
    const Fate if_pinned = options.is_cover() ? Fate::left : Fate::taken;
    packed.fates.push_back(pinned ? if_pinned : Fate::open);
  }

  const std::vector<Demand> load = packing.full_load();
  for (Index p = 0; p < packing.points(); ++p) {
    packed.peak_load = std::max(packed.peak_load, load[p]);
    if (options.is_cover()) packing.room[p] = load[p] - std::min(packing.room[p], load[p]);
  }
  check_pins(intervals, timeline, options, packed);
  return packed;
}

}  // namespace ifvs::search
