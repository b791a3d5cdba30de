#include "verify/resource_loads.hpp"

#include <algorithm>

namespace ifvs::checker {

std::vector<Stretch> load_of(const Intervals& intervals, std::span<const std::size_t> chosen, Ends ends) {
  std::vector<std::pair<Position, Demand>> changes;
  for (const std::size_t i : chosen) {
    changes.push_back({{intervals.group[i], intervals.start[i]}, intervals.demand_of(i)});
    changes.push_back(
        {{intervals.group[i], Sum{intervals.end[i]} + Sum{ends == Ends::closed}}, -intervals.demand_of(i)});
  }
  std::ranges::sort(changes);
  std::vector<Stretch> stretches;
  Sum load = 0;
  for (std::size_t c = 0; c + 1 < changes.size(); ++c) {
    load += changes[c].second;
    if (load > 0 && changes[c].first != changes[c + 1].first)
      stretches.push_back({changes[c].first, changes[c + 1].first.second, load});
  }
  return stretches;
}

Sum Counts::greatest(Resource resource) const {
  Sum most = 0;
  for (Sum point = -LimitMap::far; point < LimitMap::far; point = lines_.next_change(resource, point))
    most = std::max(most, at(resource, point));
  return most;
}

std::optional<Sum> Counts::find_overload(Resource resource, const Stretch& stretch,
                                         std::span<const Stretch> under) const {
  const Group group = stretch.from.first;
  for (Sum point = stretch.from.second; point < stretch.past;) {
    const auto other = std::ranges::partition_point(
        under, [&](const Stretch& each) { return Position(each.from.first, each.past) <= Position(group, point); });
    const bool is_ahead = other != under.end() && other->from.first == group;
    const bool is_here = is_ahead && other->from.second <= point;
    if (stretch.load + (is_here ? other->load : 0) > at(resource, point)) return point;
    point = lines_.next_change(resource, point);
    if (is_ahead) point = std::min(point, is_here ? other->past : other->from.second);
  }
  return std::nullopt;
}

}  // namespace ifvs::checker
