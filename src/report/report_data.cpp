#include "report/report_data.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <ifvs/verify.hpp>
#include <tuple>

#include "model/validate.hpp"
#include "model/weights.hpp"
#include "report/text.hpp"

namespace ifvs::report {
namespace {

std::vector<Index> in_start_order(const Intervals& intervals) {
  std::vector<std::tuple<Group, Coordinate, Index>> keys(intervals.size);
  for (Index i = 0; i < intervals.size; ++i) keys[i] = {intervals.group[i], intervals.start[i], i};
  std::ranges::sort(keys);
  std::vector<Index> order(keys.size());
  std::ranges::transform(keys, order.begin(), [](const auto& key) { return std::get<2>(key); });
  return order;
}

std::vector<GroupRows> rank_parts(const ReportData& data) {
  std::vector<GroupRows> parts;
  for (Index at = 0; at < data.order.size(); ++at) {
    const Index i = data.order[at];
    const Group group = data.intervals.group[i];
    if (parts.empty() || parts.back().group != group) parts.push_back({.group = group, .begin = at});
    parts.back().end = at + 1;
    if (!data.removed[i]) continue;
    ++parts.back().removed_count;
    parts.back().removed_weight += data.intervals.weight_of(i);
  }
  std::ranges::sort(parts, std::greater(), [](const GroupRows& part) {
    return std::tuple(part.removed_weight, part.removed_count, part.end - part.begin, -Sum{part.group});
  });
  if (parts.empty()) parts.emplace_back();
  return parts;
}

// Goes to a few times the chosen cap, unless that would take more than some seconds.
std::vector<CurvePoint> affordable_curve(const ReportData& data, std::int64_t cap) {
  constexpr std::int64_t most_work = 30'000'000;  // intervals times passes
  std::int64_t up_to = std::max<std::int64_t>(5 * cap, 16);
  if (!validate(data.intervals, data.options).equal_weights) {
    up_to = std::min(up_to, std::max<std::int64_t>(most_work / std::ssize(data.order), 3));
  }
  try {
    return curve(data.intervals, data.options, up_to).points;
  } catch (const PinsExceedCap&) {  // every cap within reach is too low for the pins
    return {};
  }
}

void follow_limits(ReportData& data) {
  std::vector<std::int64_t> counts;
  for (const Limit& line : lines_of(data.options)) counts.push_back(line.count);
  if (default_limit(data.options) || counts.empty()) counts.push_back(default_limit(data.options).value_or(0));
  data.least_limit = std::ranges::min(counts);
  data.greatest_limit = std::ranges::max(counts);
  data.cap = uniform_cap(data.options).value_or(as_lanes(data.least_limit));
  data.enough = data.has_one_cap() ? data.solution.peak_overlap : 0;
  if (data.has_one_cap()) return;
  for_each_segment(data.intervals, data.options, [&](const Segment& segment) {
    const std::int64_t limit = segment.limit.value_or(0);
    data.falls_short = data.falls_short || segment.least_overlap < limit;
    if (segment.peak_overlap == 0) return;
    data.enough = std::max(data.enough, data.cap + segment.peak_overlap - limit);
    std::vector<Segment>& runs = data.limits[segment.group];
    if (runs.empty() || runs.back().limit != segment.limit) runs.push_back(segment);
    runs.back().end = segment.end;
  });
}

std::int64_t kept_peak(const ReportData& data) {
  std::vector<Demand> demand(data.intervals.size);
  for (std::size_t i = 0; i < demand.size(); ++i) demand[i] = data.removed[i] ? 0 : data.intervals.demand_of(i);
  Intervals kept = data.intervals;
  kept.demand = Column(demand.data());
  return peak_overlap(kept, data.options.ends);
}

std::vector<CurvePoint> find_costs(const ReportData& data) {
  constexpr std::size_t most_points = 300;
  const std::int64_t peak = data.enough;
  const std::int64_t cap = std::min(data.cap, peak);
  std::vector<CurvePoint> costs = affordable_curve(data, cap);
  if (costs.empty() || costs.back().max_overlap < cap) {
    costs.push_back({cap, data.solution.removed_weight});
    if (cap < peak) costs.push_back({peak, 0});
    return costs;
  }
  if (cap > 1 && costs.front().max_overlap == 0) costs.erase(costs.begin());  // it would dwarf the caps that matter
  const auto stride = static_cast<std::int64_t>(1 + (costs.size() / most_points));
  std::erase_if(costs, [&, last = costs.back().max_overlap](const CurvePoint& point) {
    return point.max_overlap % stride != 0 && std::abs(point.max_overlap - cap) > 1 && point.max_overlap != last;
  });
  return costs;
}

}  // namespace

bool ReportData::skips_to_cost(std::size_t point) const {
  const std::int64_t caps = costs.back().max_overlap - costs.front().max_overlap;
  return costs[point].max_overlap - costs[point - 1].max_overlap > 1 + (caps / 100);
}

std::string ReportData::weight_text(Sum weight) const {
  const int exponent = labels.weight_exponent;
  return decimal(weight, exponent, exponent == -2 ? 2 : 0);  // hundredths are most often money
}

// A search's prices have more digits than a reader wants.
std::string ReportData::price_text(Sum price) const {
  if (!intervals.needs_search()) return weight_text(price);
  int exponent = price_exponent(solution, labels.weight_exponent, labels.demand_exponent);
  for (; price >= 10'000; ++exponent) price = (price + 5) / 10;
  return decimal(price, exponent);
}

std::string ReportData::load_text(Sum load) const { return decimal(load, labels.demand_exponent); }

std::string ReportData::weight_name() const { return weighted ? displayable(labels.weight_name, 32) : "intervals"; }

std::string ReportData::id(std::size_t interval) const {
  return labels.id ? displayable(labels.id(interval)) : std::to_string(labels.row(interval));
}

std::string ReportData::group_name(Group group) const { return displayable(labels.group(group)); }

ReportData make_report_data(const Intervals& intervals, const Solution& solution, const Options& options,
                            const ReportLabels& labels, std::optional<Group> first) {
  const Verdict verdict = verify(intervals, solution, options);
  if (!verdict || solution.lane.size() != intervals.size) {
    throw InvalidInput("the solution is not that of these intervals and options: " +
                       (verdict ? "it does not have a lane for each interval" : describe(verdict)));
  }
  ReportData data{intervals, solution, options, labels};
  for (std::size_t i = 0; i < intervals.size && !data.weighted; ++i) {
    data.weighted = intervals.weight_of(i) != 1 || labels.weight_exponent != 0;
  }
  data.ruler = make_ruler(intervals, labels.axis);
  data.removed.resize(intervals.size);
  for (const std::size_t i : solution.removed) data.removed[i] = true;
  data.order = in_start_order(intervals);
  data.parts = rank_parts(data);
  if (first) {
    const auto part = std::ranges::find(data.parts, *first, &GroupRows::group);
    if (part == data.parts.end()) throw InvalidInput("no interval is in group " + std::to_string(*first));
    std::rotate(data.parts.begin(), part, part + 1);
  }
  follow_limits(data);
  if (intervals.needs_search()) data.kept_peak = kept_peak(data);
  if (!options.is_cover() && !intervals.needs_search())
    data.costs = intervals.size == 0 ? std::vector<CurvePoint>(1) : find_costs(data);
  return data;
}

std::vector<std::size_t> heaviest_removals(const ReportData& data, std::size_t most) {
  std::vector<std::size_t> heaviest(std::min(most, data.solution.removed.size()));
  const auto rank = [&](std::size_t i) { return std::pair(-data.intervals.weight_of(i), i); };
  std::ranges::partial_sort_copy(data.solution.removed, heaviest, {}, rank, rank);
  return heaviest;
}

}  // namespace ifvs::report
