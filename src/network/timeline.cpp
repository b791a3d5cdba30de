#include "network/timeline.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "base/parallel.hpp"
#include "network/sort_rows.hpp"

namespace ifvs {
namespace {

// Searches run in lock step, so that their loads overlap in time and none needs a branch.
constexpr std::size_t searches_at_once = 8;

// For `Count` positions from `first`, finds how many starts are at most that interval's last point.
template <std::size_t Count, class Key>
void find_reach(std::span<const Extent<Key>> rows, std::size_t first, Index* reach) {
  const auto outlasts_every_start = [rows](const Extent<Key>& row) { return row.last >= rows.back().start; };
  if (std::ranges::all_of(rows.subspan(first, Count), outlasts_every_start)) {  // these would be the longest searches
    std::fill_n(reach + first, Count, static_cast<Index>(rows.size()));
    return;
  }

  // Most intervals end soon after they start, so gallop to a window that holds every answer.
  Key highest = 0;
  for (std::size_t i = 0; i < Count; ++i) highest = std::max(highest, rows[first + i].last);
  std::size_t window = 32;
  while (first + window < rows.size() && rows[first + window].start <= highest) window *= 2;
  window = std::min(window, rows.size() - first);

  std::array<const Extent<Key>*, Count> last_covered{};
  last_covered.fill(&rows[first]);
  for (; window > 1; window -= window / 2) {
    for (std::size_t i = 0; i < Count; ++i) {
      const Extent<Key>* const middle = last_covered[i] + window / 2;
      last_covered[i] = middle->start <= rows[first + i].last ? middle : last_covered[i];
    }
  }
  for (std::size_t i = 0; i < Count; ++i) reach[first + i] = static_cast<Index>(last_covered[i] + 1 - rows.data());
}

template <class Key>
Timeline make_timeline(const SortRequest& request, const Limits& limits, Buffer<Weight>* weights) {
  SortedRows<Key> rows = sort_rows<Key>(request);
  Timeline timeline{.order = {}, .reach = Buffer<Index>(rows.extent.size())};
  for_each_slice(rows.extent.size(), request.threads, [&](std::size_t begin, std::size_t end) {
    const std::span<const Extent<Key>> extents = rows.extent.span();
    for (; begin + searches_at_once <= end; begin += searches_at_once) {
      find_reach<searches_at_once>(extents, begin, timeline.reach.data());
    }
    for (; begin < end; ++begin) find_reach<1>(extents, begin, timeline.reach.data());
    request.progress.poll();
  });
  if (limits.schedule() != nullptr)
    timeline.points = make_points(request, rows, timeline.reach.span(), *limits.schedule(), limits.are_floors());
  timeline.order = std::move(rows.index);
  if (request.stats.has_pins) {
    std::ranges::transform(timeline.order.span(), timeline.pinned.reset(timeline.order.size()).begin(),
                           [&](Index i) { return request.intervals.pinned[i]; });
  }
  if (weights != nullptr) *weights = std::move(rows.weight);
  return timeline;
}

}  // namespace

Timeline make_timeline(const Intervals& intervals, const Options& options, const InputStats& stats,
                       const Limits& limits, Buffer<Weight>* weights) {
  if (intervals.size == 0) return {};
  Progress progress(intervals.size > slice_size ? options.progress : nullptr, 1);
  const SortRequest request{.intervals = intervals,
                            .stats = stats,
                            .ends = options.ends,
                            .layout = KeyLayout(stats),
                            .with_weights = weights != nullptr,
                            .threads = thread_count(options.threads),
                            .progress = progress};
  if (request.layout.bits() < 32) return make_timeline<std::uint32_t>(request, limits, weights);
  if (request.layout.bits() < 64) return make_timeline<std::uint64_t>(request, limits, weights);
  return make_timeline<WideKey>(request, limits, weights);
}

std::vector<Stretch> cut_into_stretches(const Timeline& timeline) {
  constexpr Index least_size = 4096;
  const std::span<const Index> reach = timeline.reach.span();
  std::vector<Stretch> stretches;
  Index begin = 0;
  Index farthest = 0;
  for (Index p = 0; p < reach.size(); ++p) {
    farthest = std::max(farthest, reach[p]);
    if (std::max(farthest, begin + least_size) > p + 1) continue;
    stretches.push_back({.begin = std::exchange(begin, farthest), .end = farthest});
  }
  if (begin < reach.size()) stretches.push_back({.begin = begin, .end = farthest});
  return stretches;
}

}  // namespace ifvs
