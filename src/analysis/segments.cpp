#include <algorithm>
#include <cstdint>
#include <ifvs/segments.hpp>
#include <limits>

#include "base/buffer.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "network/keys.hpp"
#include "network/sort_keys.hpp"

namespace ifvs {
namespace {

constexpr Sum before_all = Sum{std::numeric_limits<Coordinate>::min()} - 1;
constexpr Sum after_all = Sum{std::numeric_limits<Coordinate>::max()} + 2;

struct SegmentSweep {
  const Options& options;
  const std::function<void(const Segment&)>& visit;
  Schedule<Sum> schedule = make_schedule(options);
  Group group = 0;
  Sum now = 0;
  std::int64_t continuing = 0;
  Schedule<Sum>::Step step{};

  void begin_group(Group next) {
    group = next;
    now = before_all;
    step = schedule.at(group, now);
  }

  // `outside` is before the group's first start, or after its last end.
  void advance(Sum to, std::int64_t overlap, bool outside) {
    continuing = std::min(continuing, overlap);
    if (overlap == 0 && !options.is_cover()) {
      now = to;
      if (step.next != nullptr && step.next->at <= now) step = schedule.at(group, now);
    }
    while (now < to) {
      const Sum past = step.next != nullptr ? std::min(to, step.next->at) : to;
      const std::optional<std::size_t> line = step.bound ? step.bound->line : std::nullopt;
      if (!outside || (line && lines_of(options)[*line].start && lines_of(options)[*line].end)) {
        visit({.group = group,
               .start = static_cast<Coordinate>(now),
               .end = static_cast<Coordinate>(past - Sum{options.ends == Ends::closed}),
               .overlap = overlap,
               .continuing = continuing,
               .limit = step.bound ? std::optional(step.bound->count) : std::nullopt,
               .line = line});
      }
      now = past;
      continuing = overlap;
      if (step.next != nullptr && now == step.next->at) step = schedule.at(group, now);
    }
  }
};

template <class Key>
void sweep_segments(const Intervals& intervals, const KeyLayout& layout, SegmentSweep& sweep) {
  const auto open = static_cast<Key>(sweep.options.ends == Ends::half_open);
  Buffer<Key> starts(intervals.size);
  Buffer<Key> lasts(intervals.size);
  std::size_t count = 0;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    starts[count] = layout.key<Key>(intervals.group[i], intervals.start[i]);
    lasts[count] = layout.key<Key>(intervals.group[i], intervals.end[i]) - open;
    count += static_cast<std::size_t>(open == 0 || intervals.start[i] < intervals.end[i]);
  }
  sort_keys(starts.span().first(count));
  sort_keys(lasts.span().first(count));

  std::int64_t overlap = 0;
  for (std::size_t started = 0, ended = 0; ended < count; ++ended) {
    for (; started < count && starts[started] <= lasts[ended]; ++started) {
      const bool is_first = started == 0 || layout.group_of(starts[started]) != sweep.group;
      if (is_first) sweep.begin_group(layout.group_of(starts[started]));
      sweep.advance(layout.coordinate_of(starts[started]), overlap++, is_first);
    }
    sweep.advance(Sum{layout.coordinate_of(lasts[ended])} + 1, overlap--, false);
    if (ended + 1 == count || layout.group_of(lasts[ended + 1]) != sweep.group) sweep.advance(after_all, 0, true);
  }
}

}  // namespace

void for_each_segment(const Intervals& intervals, const Options& options,
                      const std::function<void(const Segment&)>& visit) {
  const KeyLayout layout(validate(intervals, options));
  SegmentSweep sweep{options, visit};
  layout.bits() < 64 ? sweep_segments<std::uint64_t>(intervals, layout, sweep)
                     : sweep_segments<WideKey>(intervals, layout, sweep);
}

}  // namespace ifvs
