#include "assign/pool_flows.hpp"

#include <algorithm>
#include <ifvs/error.hpp>
#include <limits>

#include "base/buffer.hpp"
#include "flow/solve_flow.hpp"
#include "model/limits.hpp"

namespace ifvs::assignment {
namespace {

// A cap for each period of each pool. The periods are half-open or closed, as the intervals are.
struct PoolCaps {
  PoolCaps(const Pools& pools, Ends ends) {
    constexpr Sum last = std::numeric_limits<Coordinate>::max();
    for (Index pool = 0; pool < pools.size(); ++pool) {
      const std::vector<CountChange>& counts = pools[pool].counts;
      for (std::size_t c = 0; c < counts.size() && counts[c].at <= last; ++c) {
        Limit& line = lines.emplace_back(Limit{.count = counts[c].count});
        if (pools.size() > 1) line.group = pool;
        if (c > 0) line.start = static_cast<Coordinate>(counts[c].at);
        if (c + 1 < counts.size() && counts[c + 1].at <= last) {
          const Sum end = counts[c + 1].at - Sum{ends == Ends::closed};
          line.end = static_cast<Coordinate>(end);
          if (end != *line.end) {
            lines.pop_back();  // it ends before the first coordinate
            continue;
          }
        }
        begins.push_back(&counts[c]);
      }
    }
  }

  // The same point, by a line of the user's.
  [[nodiscard]] PointPrice in_given_lines(PointPrice price) const {
    if (price.anchor != Anchor::period_start && price.anchor != Anchor::after_period) return price;
    const CountChange& change = begins[price.line][price.anchor == Anchor::after_period ? 1 : 0];
    return {price.interval, change.anchor, change.line, price.amount};
  }

  std::vector<Limit> lines;
  std::vector<const CountChange*> begins;
};

bool meets_a_closure(const Interval& interval, const Pool& pool, Ends ends) {
  const Sum past = point_after(interval.end, ends);
  auto change = std::ranges::upper_bound(pool.counts, interval.start, {}, &CountChange::at) - 1;
  while (change != pool.counts.end() && change->at < past && change->count > 0) ++change;
  return past > interval.start && change != pool.counts.end() && change->at < past;
}

void add_prices(const Solution& solution, const PoolCaps& caps, std::span<const Interval> own,
                std::span<const Index> chosen, PricesOfPools& prices) {
  for (const auto& [c, amount] : solution.prices) prices[own[c].group].push_back({chosen[c], Anchor::start, 0, amount});
  for (PointPrice price : solution.point_prices) {
    const Index pool = own[price.interval].group;
    price.interval = chosen[price.interval];
    prices[pool].push_back(caps.in_given_lines(price));
  }
}

Solution solve_or_refuse(const Intervals& intervals, const Options& question,
                         const std::function<bool(double)>& progress, std::span<const Index> chosen) {
  try {
    return solve_flow(SortedProblem(intervals, question), progress);
  } catch (const PinsExceedCap& refusal) {
    std::vector<std::size_t> pins = refusal.pins();
    for (std::size_t& pin : pins) pin = chosen[pin];
    if (refusal.cap() == 0) throw NoAssignment(NoAssignment::Reason::suits_none, {pins.front()});
    std::ranges::sort(pins);
    throw NoAssignment(NoAssignment::Reason::no_room, std::move(pins));
  }
}

}  // namespace

bool suits_a_flow(const Intervals& intervals, const Pools& pools, std::size_t interval) {
  return pools.places_of(interval).size() == 1 && intervals.demand_of(interval) == 1 &&
         intervals.link_of(interval) == no_link && intervals.group[interval] == 0;
}

FlowTotals solve_pool_flows(const Intervals& intervals, const Resources& resources, const Options& options,
                            const Objective& objective, const Pools& pools, std::span<const Index> chosen,
                            Assignment& answer, PricesOfPools& prices) {
  if (chosen.empty()) return {};
  const auto cost_if_kept = [&](Index i) {
    const Place& place = pools.places_of(i).front();
    return place.cost +
           (pools.pool_of(resources.current_of(i)) == place.resource ? 0 : objective.move_cost(resources, i));
  };
  const auto weight_of = [&](Index i) { return intervals.weight_of(i) * objective.scale; };

  // An interval weighs what keeping it saves.
  Buffer<Interval> own(chosen.size());
  Buffer<Sum> wide(objective.penalty > std::numeric_limits<Weight>::max() ? chosen.size() : 0);
  for (std::size_t c = 0; c < chosen.size(); ++c) {
    const Index i = chosen[c];
    const Sum saving = resources.fewest ? 1 : std::max<Sum>(weight_of(i) - cost_if_kept(i), 0);
    own[c] = {intervals.start[i], intervals.end[i], static_cast<Weight>(saving), pools.places_of(i).front().resource,
              resources.fewest || intervals.pinned[i]};
    if (wide.size() > 0) wide[c] = saving;
  }
  Intervals view(own.span());
  if (wide.size() > 0) view.wide_weight = Column(wide.data());
  const PoolCaps caps(pools, options.ends);
  const Options question{.ends = options.ends, .threads = options.threads, .caps = caps.lines, .only_caps = true};
  const Solution solution = solve_or_refuse(view, question, options.progress, chosen);

  Sum cost = 0;
  auto removed = solution.removed.begin();
  for (std::size_t c = 0; c < chosen.size(); ++c) {
    const Index i = chosen[c];
    const bool is_removed = removed != solution.removed.end() && *removed == c;
    removed += int{is_removed};
    const bool is_kept = !is_removed && (own[c].pinned || cost_if_kept(i) <= weight_of(i));
    cost += is_kept ? cost_if_kept(i) : weight_of(i);
    const Pool& pool = pools[own[c].group];
    if (is_kept) answer.resource[i] = pool.member_with(std::max<Lane>(solution.lane[c], 1) - 1);
    if (!is_kept && meets_a_closure(own[c], pool, options.ends)) answer.unsuited.push_back(i);
  }
  add_prices(solution, caps, own.span(), chosen, prices);
  return {cost, solution.peak_overlap};
}

}  // namespace ifvs::assignment
