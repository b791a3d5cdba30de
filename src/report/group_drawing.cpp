#include "report/group_drawing.hpp"

#include <algorithm>
#include <queue>
#include <span>
#include <utility>

namespace ifvs::report {
namespace {

template <class T>
using MinHeap = std::priority_queue<T, std::vector<T>, std::greater<>>;

bool ends_before(const ReportData& data, Coordinate end, Coordinate point) {
  return data.options.ends == Ends::closed ? end < point : end <= point;
}

// Gives each bar the lowest level that is free.
void pack(const ReportData& data, Track& track) {
  MinHeap<std::pair<Coordinate, Index>> busy;
  MinHeap<Index> free;
  for (Bar& bar : track.bars) {
    for (; !busy.empty() && ends_before(data, busy.top().first, data.intervals.start[bar.interval]); busy.pop()) {
      free.push(busy.top().second);
    }
    if (free.empty()) free.push(track.levels++);
    bar.level = free.top();
    free.pop();
    busy.emplace(data.intervals.end[bar.interval], bar.level);
  }
}

std::vector<Step> count_overlap(const ReportData& data, std::span<const Index> members, const Scale& scale) {
  std::vector<Step> steps;
  MinHeap<std::pair<Coordinate, Index>> open;
  Step step;
  std::pair<Coordinate, bool> last_event;
  const auto record = [&](Coordinate point, Index i, bool starts) {
    const Demand change = starts ? data.intervals.demand_of(i) : -data.intervals.demand_of(i);
    step.before += change;
    if (!data.removed[i]) step.after += change;
    step.at = std::max(step.at, scale.offset(data.ruler.place(point)));
    // Only closed ends make a moment that holds more than the times on both sides of it.
    const bool closes_moment = last_event.second && !starts;
    if (!steps.empty() && last_event.first == point && !closes_moment) steps.pop_back();
    steps.push_back(step);
    last_event = {point, starts};
  };
  const auto close_next = [&] {
    record(open.top().first, open.top().second, false);
    open.pop();
  };
  for (const Index i : members) {
    const Coordinate start = data.intervals.start[i];
    if (ends_before(data, data.intervals.end[i], start)) continue;  // empty
    while (!open.empty() && ends_before(data, open.top().first, start)) close_next();
    record(start, i, true);
    open.emplace(data.intervals.end[i], i);
  }
  while (!open.empty()) close_next();
  return steps;
}

// The solution lists each kind of price by group and then position.
std::vector<std::pair<Coordinate, Sum>> prices_in(const ReportData& data, Group group) {
  const auto of_group = [&](const auto& all) {
    const auto group_of = [&](const auto& price) { return data.intervals.group[price.interval]; };
    return std::span(std::ranges::lower_bound(all, group, {}, group_of),
                     std::ranges::upper_bound(all, group, {}, group_of));
  };
  std::vector<std::pair<Coordinate, Sum>> prices;
  for (const Price& price : of_group(data.solution.prices))
    prices.emplace_back(data.intervals.start[price.interval], price.amount);
  for (const PointPrice& price : of_group(data.solution.point_prices)) {
    prices.emplace_back(static_cast<Coordinate>(point_of(price, data.intervals, data.options)), price.amount);
  }
  std::ranges::sort(prices);
  return prices;
}

// Of more runs than the eye can tell apart, those that are too short to see join the next, at the tightest limit.
std::vector<LimitRun> lay_out_limits(const ReportData& data, const GroupDrawing& drawing) {
  constexpr std::size_t most_runs = 1000;
  const Scale& scale = drawing.scale;
  if (data.has_one_cap()) return {{0, scale.span(), data.cap}};
  const auto found = data.limits.find(drawing.part.group);
  if (found == data.limits.end()) return {};
  const Offset shortest = found->second.size() > most_runs ? scale.span() / Offset{most_runs} + 1 : 0;
  std::vector<LimitRun> runs;
  for (const Segment& segment : found->second) {
    const LimitRun run{scale.offset(data.ruler.place(segment.start)), scale.offset(data.ruler.place(segment.end)),
                       segment.limit.value_or(0)};
    if (runs.empty() || runs.back().to - runs.back().from >= shortest) runs.push_back(run);
    runs.back().to = run.to;
    runs.back().count =
        data.options.is_cover() ? std::max(runs.back().count, run.count) : std::min(runs.back().count, run.count);
  }
  return runs;
}

void add_prices(const ReportData& data, GroupDrawing& drawing) {
  const Intervals& intervals = data.intervals;
  std::vector<Coordinate> points;
  std::vector<Sum> running{0};
  for (const auto& [point, amount] : prices_in(data, drawing.part.group)) {
    points.push_back(point);
    running.push_back(running.back() + amount);
    drawing.prices.push_back({drawing.scale.offset(data.ruler.place(point)), amount});
  }
  const auto sum_while = [&](const auto& holds) {
    return running[static_cast<std::size_t>(std::ranges::partition_point(points, holds) - points.begin())];
  };
  for (Track* track : {&drawing.kept, &drawing.removed}) {
    for (Bar& bar : track->bars) {
      bar.price = sum_while([&](Coordinate at) { return !ends_before(data, intervals.end[bar.interval], at); }) -
                  sum_while([&](Coordinate at) { return at < intervals.start[bar.interval]; });
    }
  }
}

}  // namespace

GroupDrawing draw_group(const ReportData& data, const GroupRows& part) {
  const Intervals& intervals = data.intervals;
  const auto members = std::span(data.order).subspan(part.begin, part.end - part.begin);
  GroupDrawing drawing{.part = part, .scale = make_scale(data.ruler, data.intervals, members)};
  for (const Index i : members) {
    Bar bar{.interval = i, .from = drawing.scale.offset(data.ruler.place(intervals.start[i]))};
    bar.to = std::max(bar.from, drawing.scale.offset(data.ruler.place(intervals.end[i])));
    if (data.removed[i]) {
      drawing.removed.bars.push_back(bar);
    } else if (!data.has_lanes()) {
      drawing.kept.bars.push_back(bar);
    } else if (const Lane lane = data.solution.lane[i]; lane != no_lane) {
      bar.level = lane - 1;
      drawing.kept.levels = std::max(drawing.kept.levels, lane);
      drawing.kept.bars.push_back(bar);
    }
  }
  if (!data.has_lanes()) pack(data, drawing.kept);
  pack(data, drawing.removed);
  drawing.steps = count_overlap(data, members, drawing.scale);
  add_prices(data, drawing);
  drawing.limits = lay_out_limits(data, drawing);
  return drawing;
}

}  // namespace ifvs::report
