#include "assign/focus.hpp"

#include <algorithm>
#include <utility>

namespace ifvs::assignment {
namespace {

using Period = std::pair<Index, Index>;

// Ascending and apart.
std::vector<Period> periods_of(const Block& block, const std::vector<bool>& is_chosen) {
  std::vector<Period> all;
  for (Index i = 0; i < block.size(); ++i) {
    if (!is_chosen[i]) continue;
    for (const Use& use : block.items[i].uses) all.emplace_back(use.from, use.to);
  }
  std::ranges::sort(all);
  std::vector<Period> joined;
  for (const auto& [from, to] : all) {
    if (joined.empty() || from > joined.back().second) joined.emplace_back(from, to);
    joined.back().second = std::max(joined.back().second, to);
  }
  return joined;
}

}  // namespace

std::vector<Index> find_focus(const Block& block, const Answer& answer, std::span<const Sum> least_cost,
                              unsigned overlaps) {
  std::vector<bool> is_near(block.size());
  for (Index i = 0; i < block.size(); ++i)
    is_near[i] = block.instance->objective.opening > 0 || block.items[i].cost_on(answer[i]) > least_cost[i];
  const auto are_few = [&] { return 2 * std::ranges::count(is_near, true) < std::ssize(is_near); };
  for (; overlaps > 0 && are_few(); --overlaps) {
    const std::vector<Period> periods = periods_of(block, is_near);
    const auto meets_one = [&](const Use& use) {
      const auto period = std::ranges::upper_bound(periods, use.from, {}, &Period::second);
      return period != periods.end() && period->first < use.to;
    };
    for (Index i = 0; i < block.size(); ++i)
      is_near[i] = is_near[i] || std::ranges::any_of(block.items[i].uses, meets_one);
  }
  std::vector<Index> items;
  const bool takes_all = !are_few();
  for (Index i = 0; i < block.size(); ++i) {
    if (!block.items[i].is_fixed && (takes_all || is_near[i])) items.push_back(i);
  }
  return items;
}

}  // namespace ifvs::assignment
