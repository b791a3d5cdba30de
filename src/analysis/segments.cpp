#include <algorithm>
#include <cstdint>
#include <ifvs/segments.hpp>
#include <limits>
#include <utility>
#include <vector>

#include "base/buffer.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "network/keys.hpp"
#include "network/sort_keys.hpp"

namespace ifvs {
namespace {

constexpr Sum before_all = Sum{std::numeric_limits<Coordinate>::min()} - 1;
constexpr Sum after_all = Sum{std::numeric_limits<Coordinate>::max()} + 2;

// Joins steps of the overlap into segments.
class SegmentSweep {
 public:
  SegmentSweep(const Options& options, const std::function<void(const Segment&)>& visit)
      : options_(options), visit_(visit), schedule_(make_schedule(options)) {}

  [[nodiscard]] Group group() const { return segment_.group; }

  void begin_group(Group group) {
    segment_.group = group;
    now_ = before_all;
    step_ = schedule_.at(group, now_);
  }

  // The overlap is this from the last point given up to `to`. `outside` is before the group's first start, or after its
  // last end.
  void advance(Sum to, std::int64_t overlap, bool outside) {
    if (!outside && to <= until_ && overlap >= low_ && overlap <= high_ && to > now_) return extend(to, overlap);
    // One cap does not depend on what counts as a point, so there [0,4] and [5,9] are apart, as real numbers are.
    if (overlap < low_ && options_.ends == Ends::closed && !options_.is_cover() && options_.caps.empty()) close();
    const bool matters = overlap > 0 || options_.is_cover();
    while (now_ < to) {
      if (now_ >= until_ || overlap < low_ || overlap > high_ || outside) close();
      if (step_.next != nullptr && step_.next->at <= now_) step_ = schedule_.at(group(), now_);
      if (!is_open() && matters) open(overlap, outside);
      extend(step_.next != nullptr && matters ? std::min(to, step_.next->at) : to, overlap);
    }
    if (outside) close();
  }

  void close() {
    segment_.end = static_cast<Coordinate>(now_ - Sum{options_.ends == Ends::closed});
    if (is_open()) visit_(segment_);
    until_ = before_all;
  }

 private:
  [[nodiscard]] bool is_open() const { return until_ != before_all; }

  void open(std::int64_t overlap, bool outside) {
    const std::optional<std::size_t> line = step_.bound ? step_.bound->line : std::nullopt;
    if (outside && !(line && lines_of(options_)[*line].start && lines_of(options_)[*line].end)) return;
    const std::int64_t limit = step_.bound.value_or(Bound{}).count;
    segment_ = {
        group(), static_cast<Coordinate>(now_), 0, overlap, overlap, step_.bound ? std::optional(limit) : std::nullopt,
        line};
    until_ = step_.next != nullptr ? step_.next->at : after_all;
    const std::int64_t last_below = options_.is_cover() ? limit - 1 : limit;
    low_ = overlap > last_below ? last_below + 1 : std::int64_t{!options_.is_cover()};
    high_ = overlap > last_below ? std::numeric_limits<std::int64_t>::max() : last_below;
  }

  void extend(Sum to, std::int64_t overlap) {
    now_ = to;
    segment_.least_overlap = std::min(segment_.least_overlap, overlap);
    segment_.peak_overlap = std::max(segment_.peak_overlap, overlap);
  }

  const Options& options_;
  const std::function<void(const Segment&)>& visit_;
  const Schedule<Sum> schedule_;
  Schedule<Sum>::Step step_;
  Sum now_ = before_all;

  // The segment so far, and how far it may go on, at which overlaps.
  Segment segment_;
  Sum until_ = before_all;
  std::int64_t low_ = 0;
  std::int64_t high_ = 0;
};

// The total demand of the first so many starts, or ends, in order. Empty if every demand is 1.
template <class Key>
std::vector<Demand> running_demand(const Intervals& intervals, std::span<const Key> keys, Ends ends) {
  if (!intervals.demand) return {};
  std::vector<std::pair<Key, Demand>> events;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (ends == Ends::closed || intervals.start[i] < intervals.end[i])
      events.emplace_back(keys[events.size()], intervals.demand_of(i));
  }
  std::ranges::sort(events);
  std::vector<Demand> running(events.size() + 1, 0);
  for (std::size_t e = 0; e < events.size(); ++e) running[e + 1] = running[e] + events[e].second;
  return running;
}

template <class Key>
void sweep_segments(const Intervals& intervals, const KeyLayout& layout, Ends ends, SegmentSweep& sweep) {
  const auto open = static_cast<Key>(ends == Ends::half_open);
  Buffer<Key> starts(intervals.size + 1);
  Buffer<Key> lasts(intervals.size);
  std::size_t count = 0;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    starts[count] = layout.key<Key>(intervals.group[i], intervals.start[i]);
    lasts[count] = layout.key<Key>(intervals.group[i], intervals.end[i]) - open;
    count += static_cast<std::size_t>(open == 0 || intervals.start[i] < intervals.end[i]);
  }
  const std::vector<Demand> started_demand = running_demand<Key>(intervals, starts.span(), ends);
  const std::vector<Demand> ended_demand = running_demand<Key>(intervals, lasts.span(), ends);
  const auto overlap = [&](std::size_t started, std::size_t ended) {
    return intervals.demand ? started_demand[started] - ended_demand[ended] : static_cast<Demand>(started - ended);
  };
  sort_keys(starts.span().first(count));
  sort_keys(lasts.span().first(count));
  starts[count] = ~Key{0};

  for (std::size_t started = 0, ended = 0; ended < count;) {
    const bool is_start = starts[started] <= lasts[ended];
    const Key key = std::min(starts[started], lasts[ended]);
    const bool begins_group = started == 0 || layout.group_of(key) != sweep.group();
    if (begins_group && started > 0) sweep.advance(after_all, 0, true);
    if (begins_group) sweep.begin_group(layout.group_of(key));
    sweep.advance(Sum{layout.coordinate_of(key)} + Sum{!is_start}, overlap(started, ended), begins_group);
    started += static_cast<std::size_t>(is_start);
    ended += static_cast<std::size_t>(!is_start);
  }
  if (count > 0) sweep.advance(after_all, 0, true);
}

}  // namespace

void for_each_segment(const Intervals& intervals, const Options& options,
                      const std::function<void(const Segment&)>& visit) {
  validate_demands(intervals);
  const KeyLayout layout(validate(without_demands_or_links(intervals), options));
  SegmentSweep sweep(options, visit);
  if (layout.bits() < 32) return sweep_segments<std::uint32_t>(intervals, layout, options.ends, sweep);
  if (layout.bits() < 64) return sweep_segments<std::uint64_t>(intervals, layout, options.ends, sweep);
  sweep_segments<WideKey>(intervals, layout, options.ends, sweep);
}

std::int64_t peak_overlap(const Intervals& intervals, Ends ends) {
  std::int64_t peak = 0;
  for_each_segment(intervals, {.max_overlap = max_total_demand, .ends = ends},
                   [&](const Segment& segment) { peak = std::max(peak, segment.peak_overlap); });
  return peak;
}

}  // namespace ifvs
