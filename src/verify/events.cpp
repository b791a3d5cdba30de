#include "verify/events.hpp"

#include <algorithm>

namespace ifvs::checker {

std::optional<Coordinate> anchor_of(const PointPrice& price, const Intervals& intervals, const Options& options) {
  if (price.anchor == Anchor::start) return intervals.start[price.interval];
  if (price.anchor == Anchor::after_end) return intervals.end[price.interval];
  if (price.line >= lines_in(options).size()) return std::nullopt;
  const Limit& line = lines_in(options)[price.line];
  return price.anchor == Anchor::period_start ? line.start : line.end;
}

std::vector<Event> sorted_events(const Intervals& intervals, const std::vector<PointPrice>& prices,
                                 const Options& options) {
  const bool closed = options.ends == Ends::closed;
  std::vector<Event> events;
  events.reserve(2 * intervals.size + prices.size());
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (!closed && intervals.start[i] == intervals.end[i]) continue;
    events.push_back({intervals.start[i], false, Kind::start, intervals.group[i], i});
    events.push_back({intervals.end[i], closed, Kind::over, intervals.group[i], i});
  }
  for (std::size_t p = 0; p < prices.size(); ++p) {
    const bool follows_an_end = prices[p].anchor == Anchor::after_end || prices[p].anchor == Anchor::after_period;
    events.push_back({anchor_of(prices[p], intervals, options).value_or(0), closed && follows_an_end, Kind::price,
                      intervals.group[prices[p].interval], p});
  }
  std::sort(events.begin(), events.end());
  return events;
}

}  // namespace ifvs::checker
