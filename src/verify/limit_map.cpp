#include "verify/limit_map.hpp"

#include <algorithm>
#include <iterator>
#include <set>

namespace ifvs {

LimitMap::LimitMap(const Options& options) : are_floors_(options.is_cover()), default_(options.min_overlap) {
  if (!are_floors_ && !options.only_caps) default_ = options.max_overlap;
  std::vector<Limit> shared;
  std::map<Group, std::vector<Limit>> timeless;
  std::map<Group, std::vector<Limit>> both;
  for (const Limit& line : are_floors_ ? options.floors : options.caps) {
    (!line.group ? shared : (line.start || line.end ? both : timeless)[*line.group]).push_back(line);
  }
  for_all_groups_ = make_steps(shared, options.ends);
  for (const auto& [group, lines] : timeless) for_all_time_[group] = make_steps(lines, options.ends);
  for (const auto& [group, lines] : both) with_both_[group] = make_steps(lines, options.ends);
}

LimitMap::Count LimitMap::tighter(Count a, Count b) const {
  if (!a || !b) return a ? a : b;
  return are_floors_ ? std::max(a, b) : std::min(a, b);
}

LimitMap::Steps LimitMap::make_steps(const std::vector<Limit>& lines, Ends ends) const {
  struct Turnover {
    std::vector<std::int64_t> beginning;
    std::vector<std::int64_t> over;
  };
  std::map<Sum, Turnover> turnovers{{-far, {}}, {far, {}}};
  for (const Limit& line : lines) {
    turnovers[line.start ? *line.start : -far].beginning.push_back(line.count);
    turnovers[line.end ? Sum{*line.end} + Sum{ends == Ends::closed} : far].over.push_back(line.count);
  }
  Steps steps;
  std::multiset<std::int64_t> holding;
  for (const auto& [point, turnover] : turnovers) {
    holding.insert(turnover.beginning.begin(), turnover.beginning.end());
    for (const std::int64_t count : turnover.over) holding.erase(holding.find(count));
    steps[point] = holding.empty() ? std::nullopt : tighter(*holding.begin(), *holding.rbegin());
  }
  return steps;
}

std::optional<std::int64_t> LimitMap::at(Group group, Sum point) const {
  const auto in = [point](const Steps& steps) { return std::prev(steps.upper_bound(point))->second; };
  const auto own = [&](const std::map<Group, Steps>& by_group) {
    return by_group.contains(group) ? in(by_group.at(group)) : std::nullopt;
  };
  if (const Count winner = own(with_both_)) return winner;
  const Count other = tighter(in(for_all_groups_), own(for_all_time_));
  return other ? other : default_;
}

Sum LimitMap::next_change(Group group, Sum point) const {
  const Sum shared = for_all_groups_.upper_bound(point)->first;
  return with_both_.contains(group) ? std::min(shared, with_both_.at(group).upper_bound(point)->first) : shared;
}

}  // namespace ifvs
