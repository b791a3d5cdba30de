#include "assign/one_pool.hpp"

#include <algorithm>
#include <tuple>

#include "flow/solve_flow.hpp"

namespace ifvs::assignment {
namespace {

// Where it fits, and meets the plan as late as it can; then where it costs least.
Index least_upsetting_pool(const Item& item, const Occupancy& placed, const Occupancy& planned) {
  const Use& use = item.uses.front();
  std::tuple<Index, Sum, Index> best{no_index, 0, no_index};
  for (const Place& place : item.places) {
    if (item.cost_of(place) > item.weight || !placed.fits(item, place.resource)) continue;
    const std::vector<Step> steps = planned.steps_between(place.resource, use.from, use.to);
    const auto full = std::ranges::find_if(steps, [](const Step& step) { return step.room <= 0; });
    best = std::min(best, {full == steps.end() ? 0 : use.to - full->from, item.cost_of(place), place.resource});
  }
  return std::get<2>(best);
}

}  // namespace

std::optional<MergedOptimum> solve_as_one_pool(const Block& block, std::span<const Sum> least_cost,
                                               const Deadline& deadline) {
  std::vector<Interval> intervals;
  std::vector<Sum> savings;
  std::vector<bool> has_pool(block.instance->pools());
  MergedOptimum merged{.bound = 0, .is_kept = std::vector(block.size(), true), .prices = {}};
  for (Index i = 0; i < block.size(); ++i) {
    const Item& item = block.items[i];
    if (item.uses.size() != 1 || item.uses.front().demand != 1 || deadline.passed_after(item.places.size() + 100))
      return std::nullopt;
    intervals.push_back({.start = item.uses.front().from, .end = item.uses.front().to, .pinned = item.is_fixed});
    savings.push_back(item.weight - least_cost[i]);
    merged.bound += least_cost[i];
    for (const Place& place : item.places) has_pool[place.resource] = true;
  }
  Options options{.max_overlap = 0, .ends = Ends::half_open};
  for (Index pool = 0; pool < has_pool.size(); ++pool) {
    if (has_pool[pool]) options.max_overlap += std::min<Demand>(block.instance->greatest_count(pool), block.size());
  }
  Intervals view(intervals);
  view.wide_weight = Column(savings.data());
  const Solution solution = solve_flow(SortedProblem(view, options), nullptr);
  merged.bound += solution.removed_weight;
  for (const std::size_t i : solution.removed) merged.is_kept[i] = false;
  constexpr std::size_t most_prices = 1'000'000;
  for (Index pool = 0; pool < has_pool.size() && solution.prices.size() * has_pool.size() <= most_prices; ++pool) {
    if (!has_pool[pool]) continue;
    for (const auto& [i, amount] : solution.prices)
      merged.prices.push_back({{pool, block.items[i].uses.front().from}, static_cast<double>(amount)});
  }
  return merged;
}

Answer place_in_order(const Block& block, const std::vector<bool>& is_kept, const Answer& plan,
                      const Deadline& deadline) {
  Answer answer(block.size(), no_index);
  Occupancy placed = Occupancy::of_fixed(block);
  Occupancy planned = placed;  // has the plan's items too, until their turn
  std::vector<std::tuple<Index, bool, Index>> order;
  for (Index i = 0; i < block.size(); ++i) {
    const Item& item = block.items[i];
    if (item.is_fixed) answer[i] = item.home;
    if (item.is_fixed || !is_kept[i]) continue;
    planned.put(item, plan[i]);
    order.emplace_back(item.uses.front().from, plan[i] == no_index, i);
  }
  std::ranges::sort(order);
  for (const auto& [start, is_new, i] : order) {
    const Item& item = block.items[i];
    if (deadline.passed_after(placed.take_work() + planned.take_work())) break;
    if (!is_new && placed.fits(item, plan[i])) {
      placed.put(item, answer[i] = plan[i]);
      continue;
    }
    planned.take_off(item, plan[i]);
    answer[i] = least_upsetting_pool(item, placed, planned);
    placed.put(item, answer[i]);
    planned.put(item, answer[i]);
  }
  return answer;
}

}  // namespace ifvs::assignment
