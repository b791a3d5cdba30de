#include <algorithm>
#include <ifvs/conflicts.hpp>
#include <ifvs/error.hpp>
#include <ifvs/segments.hpp>
#include <utility>

#include "model/limits.hpp"

namespace ifvs {
namespace {

[[noreturn]] void refuse_point_without_cap(const Intervals& intervals, const Segment& segment, Ends ends) {
  std::size_t i = 0;
  while (intervals.group[i] != segment.group || intervals.start[i] > segment.start ||
         point_after(intervals.end[i], ends) <= segment.start)
    ++i;
  throw NoLimit(i, segment.start);
}

}  // namespace

std::vector<Conflict> find_conflicts(const Intervals& intervals, const Options& options) {
  if (options.is_cover()) throw InvalidInput("conflicts are with caps, and not with floors");
  std::vector<Conflict> conflicts;
  for_each_segment(intervals, options, [&](const Segment& segment) {
    if (!segment.limit) refuse_point_without_cap(intervals, segment, options.ends);
    if (segment.peak_overlap <= *segment.limit) return;
    // Under one cap a segment is as long as can be; else it also ends where the cap changes.
    const bool goes_on = !options.caps.empty() && !conflicts.empty() && conflicts.back().group == segment.group &&
                         point_after(conflicts.back().end, options.ends) == segment.start;
    if (!goes_on) conflicts.push_back({segment.group, segment.start, segment.end, 0, *segment.limit});
    Conflict& conflict = conflicts.back();
    conflict.end = segment.end;
    conflict.peak_overlap = std::max(conflict.peak_overlap, segment.peak_overlap);
    conflict.cap = std::min(conflict.cap, *segment.limit);
  });
  return conflicts;
}

void for_each_conflict(const Intervals& intervals, Ends ends, std::span<const Conflict> conflicts,
                       const std::function<void(const Conflict&, std::span<const std::size_t>)>& visit) {
  if (conflicts.empty()) return;
  using Point = std::pair<Group, Sum>;
  const auto first_of = [&](std::size_t i) { return Point(intervals.group[i], intervals.start[i]); };
  const auto past = [&](std::size_t i) { return Point(intervals.group[i], point_after(intervals.end[i], ends)); };
  const Point last_past(conflicts.back().group, point_after(conflicts.back().end, ends));
  std::vector<std::size_t> waiting;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (first_of(i) < std::min(past(i), last_past) && intervals.demand_of(i) > 0) waiting.push_back(i);
  }
  std::ranges::sort(waiting, {}, first_of);

  std::vector<std::size_t> inside;
  for (auto next = waiting.begin(); const Conflict& conflict : conflicts) {
    for (; next != waiting.end() && first_of(*next) < Point(conflict.group, point_after(conflict.end, ends)); ++next)
      inside.push_back(*next);
    std::erase_if(inside, [&](std::size_t i) { return past(i) <= Point(conflict.group, conflict.start); });
    std::ranges::sort(inside);
    visit(conflict, inside);
  }
}

}  // namespace ifvs
