#include "network/points.hpp"

#include <algorithm>
#include <cstdint>
#include <ifvs/error.hpp>

#include "base/parallel.hpp"
#include "model/limits.hpp"
#include "network/sort_keys.hpp"

namespace ifvs {
namespace {

template <class Key>
struct KeyedChanges {
  std::vector<Key> key;
  std::vector<Points::Change> changes;  // without their points
};

// Follows the schedule as far as the intervals reach, and jumps the gaps between them.
template <class Key>
KeyedChanges<Key> find_changes(const SortRequest& request, const SortedRows<Key>& rows, const Schedule<Sum>& schedule) {
  KeyedChanges<Key> found;
  const Schedule<Sum>::Change* next = nullptr;
  Key until = 0;
  const auto enter = [&](Index interval, const Schedule<Sum>::Change& change) {
    const Group group = request.intervals.group[interval];
    const auto at = static_cast<Coordinate>(change.at);
    const Schedule<Sum>::Step step = schedule.at(group, at);
    if (!step.bound) throw NoLimit(interval, at);
    found.key.push_back(request.layout.key<Key>(group, at));
    found.changes.push_back(
        {.point = 0, .anchor = change.anchor, .line = change.line, .at = at, .limit = step.bound->count});
    next = step.next;
    until = next != nullptr && next->at <= request.stats.last
                ? request.layout.key<Key>(group, static_cast<Coordinate>(next->at))
                : request.layout.key<Key>(group, request.stats.last) + 1;
  };
  for (Index p = 0; p < rows.extent.size(); ++p) {
    const auto [start, last] = rows.extent[p];
    if (start >= until) enter(rows.index[p], {request.intervals.start[rows.index[p]], Anchor::start, 0});
    while (last >= until) enter(rows.index[p], *next);
  }
  return found;
}

// Merges the starts with the other keys, drops repeats, and sets where each span begins. Nothing here needs a branch.
template <class Key>
Buffer<Key> merge_points(std::span<const Extent<Key>> extents, std::span<const Key> others, std::span<Arc> span) {
  Buffer<Key> merged(extents.size() + others.size());
  const std::span<Key> keys = merged.span();
  Index point = 0;
  keys[0] = extents.front().start;  // no other key is earlier
  const auto add = [&](Key key) {
    point += static_cast<Index>(key != keys[point]);
    keys[point] = key;
  };
  std::size_t p = 0;
  std::size_t other = 0;
  while (p < extents.size() && other < others.size()) {
    const bool starts = extents[p].start <= others[other];
    add(std::min(extents[p].start, others[other]));
    span[p].from = point;
    p += static_cast<std::size_t>(starts);
    other += static_cast<std::size_t>(!starts);
  }
  for (; p < extents.size(); ++p) {
    add(extents[p].start);
    span[p].from = point;
  }
  for (; other < others.size(); ++other) add(others[other]);
  merged.truncate(point + 1);
  return merged;
}

}  // namespace

const Points::Change* Points::change_at(Index point) const {
  const auto found = std::ranges::lower_bound(changes, point, {}, &Change::point);
  return found != changes.end() && found->point == point ? &*found : nullptr;
}

template <class Key>
Points make_points(const SortRequest& request, const SortedRows<Key>& rows, std::span<const Index> reach,
                   const Schedule<Sum>& schedule, bool with_ends) {
  const std::span<const Extent<Key>> extents = rows.extent.span();
  if (extents.empty()) return {};
  KeyedChanges<Key> found = find_changes(request, rows, schedule);
  Buffer<Key> others(found.key.size() + (with_ends ? extents.size() : 0));
  if (extents.size() + others.size() >= no_index)
    throw InvalidInput("too many changes of the limits lie inside intervals");
  const auto ends = std::ranges::copy(found.key, others.data()).out;
  if (with_ends) {
    std::ranges::transform(extents, ends, [](const Extent<Key>& extent) { return extent.last + 1; });
    sort_keys(others.span());
  }

  Points points;
  const std::span<Arc> span = points.span.reset(extents.size());
  const Buffer<Key> merged = merge_points<Key>(extents, others.span(), span);
  const std::span<const Key> keys = merged.span();
  for_each_slice(extents.size(), request.threads, [&](std::size_t begin, std::size_t end) {
    for (std::size_t p = begin; p < end; ++p) {  // it ends between the last start that it covers and the next
      Index last = span[reach[p] - 1].from;
      for (std::size_t width = (reach[p] < span.size() ? span[reach[p]].from : keys.size()) - last; width > 1;
           width -= width / 2) {
        last += keys[last + width / 2] <= extents[p].last ? static_cast<Index>(width / 2) : 0;
      }
      span[p].to = last + 1;
    }
  });

  const std::span<Index> limit = points.limit.reset(keys.size());
  for (std::size_t i = found.key.size(), end = keys.size(); i-- > 0; end = found.changes[i].point) {
    found.changes[i].point = static_cast<Index>(std::ranges::lower_bound(keys, found.key[i]) - keys.begin());
    std::ranges::fill(limit.first(end).subspan(found.changes[i].point), as_lanes(found.changes[i].limit));
  }
  points.changes = std::move(found.changes);
  return points;
}

template Points make_points(const SortRequest&, const SortedRows<std::uint32_t>&, std::span<const Index>,
                            const Schedule<Sum>&, bool);
template Points make_points(const SortRequest&, const SortedRows<std::uint64_t>&, std::span<const Index>,
                            const Schedule<Sum>&, bool);
template Points make_points(const SortRequest&, const SortedRows<WideKey>&, std::span<const Index>,
                            const Schedule<Sum>&, bool);

}  // namespace ifvs
