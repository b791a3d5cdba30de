#include "model/limits.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

namespace ifvs {

std::span<const Limit> lines_of(const Options& options) { return options.is_cover() ? options.floors : options.caps; }

std::optional<std::int64_t> default_limit(const Options& options) {
  if (options.is_cover()) return options.min_overlap;
  return options.only_caps ? std::nullopt : std::optional(options.max_overlap);
}

std::optional<std::int64_t> uniform_cap(const Options& options) {
  if (options.is_cover()) return std::nullopt;
  std::optional<std::int64_t> cap = default_limit(options);
  const auto everywhere =
      std::ranges::find_if(options.caps, [](const Limit& line) { return !line.group && !line.start && !line.end; });
  if (everywhere != options.caps.end()) cap = everywhere->count;
  return std::ranges::all_of(options.caps, [&](const Limit& line) { return line.count == cap; }) ? cap : std::nullopt;
}

Sum point_of(const PointPrice& price, const Intervals& intervals, const Options& options) {
  if (price.anchor == Anchor::start) return intervals.start[price.interval];
  if (price.anchor == Anchor::after_end) return point_after(intervals.end[price.interval], options.ends);
  const Limit& line = lines_of(options)[price.line];
  return price.anchor == Anchor::period_start ? line.start.value_or(0)
                                              : point_after(line.end.value_or(0), options.ends);
}

Schedule<Sum> make_schedule(const Options& options) {
  using Line = Schedule<Sum>::Line;
  std::vector<Line> shared;
  std::map<Group, std::vector<Line>> own;
  std::size_t number = 0;
  for (const Limit& limit : lines_of(options)) {
    Line line{.bound = {limit.count, number++}, .from = limit.start, .past = {}};
    if (limit.end) line.past = point_after(*limit.end, options.ends);
    (limit.group ? own[*limit.group] : shared).push_back(line);
  }
  Schedule<Sum> schedule(options.is_cover(), default_limit(options), shared);
  for (auto& [group, lines] : own) schedule.set_group(group, std::move(lines));
  return schedule;
}

Index as_lanes(std::int64_t limit) { return static_cast<Index>(std::min<std::int64_t>(limit, max_intervals)); }

Limits::Limits(const Options& options) : are_floors_(options.is_cover()) {
  if (const std::optional<std::int64_t> cap = uniform_cap(options)) {
    least_ = greatest_ = as_lanes(*cap);
    return;
  }
  schedule_ = std::make_shared<const Schedule<Sum>>(make_schedule(options));
  std::vector<std::int64_t> counts;
  for (const Limit& line : lines_of(options)) counts.push_back(line.count);
  if (default_limit(options) || counts.empty()) counts.push_back(default_limit(options).value_or(0));
  least_ = as_lanes(std::ranges::min(counts));
  greatest_ = as_lanes(std::ranges::max(counts));
}

}  // namespace ifvs
