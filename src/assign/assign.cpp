#include <algorithm>
#include <cmath>
#include <deque>
#include <ifvs/assign.hpp>
#include <ifvs/error.hpp>
#include <iterator>
#include <numeric>
#include <queue>
#include <utility>

#include "assign/block_search.hpp"
#include "assign/first_answer.hpp"
#include "assign/pool_flows.hpp"
#include "base/turns.hpp"
#include "flow/solve_flow.hpp"
#include "model/validate.hpp"

namespace ifvs {
namespace assignment {
namespace {

using Reason = NoAssignment::Reason;

// About half a second's work, so that any input but a very large one has a whole first answer at any time limit.
constexpr std::uint64_t overtime_of_first_answer = 150'000'000;

void validate_question(const Intervals& intervals, const Options& options) {
  if (options.is_cover() || !options.caps.empty() || options.only_caps)
    throw InvalidInput("assign() takes the counts of its resources, and no caps or floors");
  if (options.seed || options.method != Method::automatic)
    throw InvalidInput("assign() takes no seed and no other method");
  validate_demands(intervals);
  (void)validate(without_demands_or_links(intervals), options);
}

// Demands aside.
Demand count_peak(const Intervals& intervals, const Options& options) {
  Intervals plain(intervals.size, intervals.start, intervals.end);
  plain.group = intervals.group;
  return solve_flow(SortedProblem(plain, {.max_overlap = 0, .ends = options.ends, .threads = options.threads}), nullptr)
      .peak_overlap;
}

class Solver {
 public:
  Solver(const Intervals& intervals, const Resources& resources, const Options& options)
      : intervals_(intervals),
        resources_(resources),
        objective_(intervals, resources),
        options_(with_bounds_in_given_units(options)),
        monitor_(options_),
        pools_(intervals, resources, options, objective_.scale),
        pool_prices_(pools_.size()) {
    result_.resource.assign(intervals.size, no_resource);
  }

  Assignment solve() && {
    std::vector<Index> all(intervals_.size);
    std::iota(all.begin(), all.end(), Index{0});
    if (is_flow(all) && (!resources_.fewest || pools_.size() == 1 || all.empty())) {
      result_.peak_overlap = solve_flows(all);
      if (pools_.size() > 1) result_.peak_overlap = count_peak(intervals_, options_);
    } else {
      search();
    }
    add_up();
    return std::move(result_);
  }

 private:
  [[nodiscard]] Options with_bounds_in_given_units(Options options) const {
    if (!options.on_bounds) return options;
    options.on_bounds = [tell = options.on_bounds, aims = objective_](Sum best, Sum bound) {
      if (best < aims.penalty) tell(best / aims.unit(), bound / aims.unit());
    };
    return options;
  }

  // Pins that stay are left to the search, which names the resource when they clash.
  [[nodiscard]] bool is_flow(std::span<const Index> intervals) const {
    return std::ranges::all_of(intervals, [&](Index i) {
      const bool may_not_stay = intervals_.pinned[i] && resources_.current_of(i) != no_resource;
      return suits_a_flow(intervals_, pools_, i) && !may_not_stay;
    });
  }

  Demand solve_flows(std::span<const Index> intervals) {
    const auto [cost, peak] =
        solve_pool_flows(intervals_, resources_, options_, objective_, pools_, intervals, result_, pool_prices_);
    monitor_.add(cost, cost);
    return peak;
  }

  void search() {
    const Instance instance(intervals_, resources_, options_, objective_, pools_);
    monitor_.poll();
    const double seconds_to_finish = monitor_.seconds_used();  // about as long as it took to come here
    FirstAnswer first = find_first_answer(instance, Deadline(monitor_).with_overtime(overtime_of_first_answer));
    std::deque<BlockSearch> searches;
    std::vector<Index> in_flows;
    std::vector<bool> is_in_flow(first.answer.size());
    for (const Block& block : instance.blocks()) {
      const auto answer = std::span(first.answer).subspan(block.first_item, block.size());
      const auto least = std::span(first.least_cost).subspan(block.first_item, block.size());
      Sum bound = std::accumulate(least.begin(), least.end(), Sum{0});
      if (resources_.fewest) bound += objective_.opening * fewest_pools_for_peak(instance);
      std::vector<Index> intervals;
      for (Index i = 0; i < block.size(); ++i)
        std::ranges::copy(instance.intervals_of(block.first_item + i), std::back_inserter(intervals));
      if (!resources_.fewest && is_flow(intervals)) {
        in_flows.insert(in_flows.end(), intervals.begin(), intervals.end());
        std::ranges::fill(answer, no_index);
        std::fill_n(is_in_flow.begin() + block.first_item, block.size(), true);
      } else if (const Answer own(answer.begin(), answer.end());
                 block.cost_of(own) == bound && bound < objective_.penalty) {
        monitor_.add(bound, bound);
      } else {
        if (resources_.fewest && fewest_pools_for_peak(instance) > pools_.size()) bound = objective_.penalty;
        searches.emplace_back(block, own, least, bound, monitor_);
      }
    }
    solve_flows(in_flows);
    monitor_.start_telling_bounds();
    search_in_turns(searches, thread_count(options_.threads), Deadline(monitor_).leaving(seconds_to_finish));
    refuse_if_pins_are_left(searches);
    for (const BlockSearch& search : searches) {
      std::ranges::copy(search.answer(), first.answer.begin() + search.block().first_item);
      gap_ += search.block().cost_of(search.answer()) - search.bound();
    }
    deal(instance, first.answer);
    find_unsuited(instance, first.answer, is_in_flow);
    result_.peak_overlap = instance.peak_load();
    name_prices(instance, searches);
  }

  // A proof comes before a doubt.
  void refuse_if_pins_are_left(const std::deque<BlockSearch>& searches) const {
    for (const Reason reason : {Reason::no_room, Reason::none_in_time}) {
      for (const BlockSearch& search : searches) {
        const Sum weight = reason == Reason::no_room ? search.bound() : search.block().cost_of(search.answer());
        if (weight >= objective_.penalty)
          throw NoAssignment(reason, intervals_in_conflict(search.block(), search.answer()));
      }
    }
  }

  // A pool's items come in the order of their starts, and each takes the lowest lane that is free.
  void deal(const Instance& instance, const Answer& answer) {
    struct Lanes {
      std::priority_queue<std::pair<Index, Index>, std::vector<std::pair<Index, Index>>, std::greater<>> busy_until;
      std::priority_queue<Index, std::vector<Index>, std::greater<>> free;

      Index take(const Use& use) {
        for (; !busy_until.empty() && busy_until.top().first <= use.from; busy_until.pop())
          free.push(busy_until.top().second);
        if (free.empty()) free.push(static_cast<Index>(busy_until.size()));
        const Index lane = free.top();
        free.pop();
        busy_until.emplace(use.to, lane);
        return lane;
      }
    };
    std::vector<Lanes> lanes(pools_.size());
    for (Index i = 0; i < answer.size(); ++i) {
      if (answer[i] == no_index) continue;
      const Pool& pool = pools_[answer[i]];
      const std::span<const Use> uses = instance.whole().items[i].uses;
      const Index lane = pool.members.size() == 1 || uses.empty() ? 0 : lanes[answer[i]].take(uses.front());
      for (const Index interval : instance.intervals_of(i)) result_.resource[interval] = pool.member_with(lane);
    }
  }

  void find_unsuited(const Instance& instance, const Answer& answer, const std::vector<bool>& is_in_flow) {
    const Occupancy empty(instance.whole());
    for (Index i = 0; const Item& item : instance.whole().items) {
      const auto fits = [&](const Place& place) { return empty.fits(item, place.resource); };
      if (answer[i] == no_index && !is_in_flow[i] && std::ranges::none_of(item.places, fits))
        std::ranges::copy(instance.intervals_of(i), std::back_inserter(result_.unsuited));
      ++i;
    }
    std::ranges::sort(result_.unsuited);
  }

  // In units so fine that rounding all of them costs under a thousandth of one of the bound, if that fits.
  void name_prices(const Instance& instance, const std::deque<BlockSearch>& searches) {
    Sum enough = 0;
    for (const BlockSearch& search : searches) enough += Sum{1000} * search.prices().size();
    enough *= instance.peak_load();
    while (finer_ * objective_.unit() < enough && finer_ <= max_total_weight / 100 / objective_.ceiling) finer_ *= 10;
    for (std::vector<PointPrice>& prices : pool_prices_) {
      for (PointPrice& price : prices) price.amount *= finer_;
    }
    for (const BlockSearch& search : searches) {
      for (const auto& [at, amount] : search.prices()) {
        const auto units = static_cast<Sum>(std::round(amount * static_cast<double>(finer_)));
        if (units > 0) pool_prices_[at.pool].push_back(instance.name_price(at.point, units));
      }
    }
  }

  void add_up() {
    std::vector<bool> is_used(resources_.size);
    Sum total = 0;  // by the Objective
    for (std::size_t i = 0; i < intervals_.size; ++i) {
      const Resource resource = result_.resource[i];
      if (resource == no_resource) {
        result_.removed.push_back(i);
        result_.removed_weight += intervals_.weight_of(i);
        continue;
      }
      result_.kept_weight += intervals_.weight_of(i);
      is_used[resource] = true;
      total += std::ranges::lower_bound(pools_.places_of(i), pools_.pool_of(resource), {}, &Place::resource)->cost;
      if (resources_.current_of(i) == no_resource || resources_.current[i] == resource) continue;
      result_.moved.push_back(i);
      total += objective_.move_cost(resources_, i);
    }
    total += result_.removed_weight * objective_.scale;
    result_.cost = total / objective_.scale;
    result_.resource_count = static_cast<std::size_t>(std::ranges::count(is_used, true));
    result_.optimal = gap_ == 0;
    result_.lower_bound = (total + objective_.opening * result_.resource_count - gap_) / objective_.unit();
    result_.price_scale = finer_ * objective_.unit();
    for (Index pool = 0; pool < pools_.size(); ++pool) {
      if (pool_prices_[pool].empty()) continue;
      result_.prices.push_back({pools_[pool].members, std::move(pool_prices_[pool])});
      std::ranges::sort(result_.prices.back().resources);
    }
  }

  const Intervals& intervals_;
  const Resources& resources_;
  const Objective objective_;
  const Options options_;
  SearchMonitor monitor_;
  const Pools pools_;
  PricesOfPools pool_prices_;
  Sum finer_ = 1;  // than the units of the Objective, those of the prices
  Sum gap_ = 0;
  Assignment result_;
};

// The peak is enough, unless links get in the way.
Assignment assign_to_nameless(const Intervals& intervals, Resources resources, const Options& options) {
  (void)Objective(intervals, resources);  // which refuses any mention of a resource
  resources.size = static_cast<std::size_t>(std::max<Demand>(count_peak(intervals, options), 1));
  for (const Options hasty{.ends = options.ends, .time_limit = 0};
       intervals.needs_search() && resources.size < intervals.size;) {
    try {
      resources.size = std::max<std::size_t>(Solver(intervals, resources, hasty).solve().resource_count, 1);
      break;
    } catch (const NoAssignment& refusal) {
      if (refusal.reason() == Reason::suits_none) throw;
      resources.size = std::min(2 * resources.size, intervals.size);
    }
  }
  Assignment answer = Solver(intervals, resources, options).solve();
  std::vector<Resource> number(resources.size, no_resource);
  for (Resource used = 0; Resource & each : answer.resource) {
    if (number[each] == no_resource) number[each] = used++;
    each = number[each];
  }
  answer.prices.clear();
  return answer;
}

}  // namespace
}  // namespace assignment

Assignment assign(const Intervals& intervals, const Resources& resources, const Options& options) {
  assignment::validate_question(intervals, options);
  if (resources.fewest && resources.size == 0) return assignment::assign_to_nameless(intervals, resources, options);
  return assignment::Solver(intervals, resources, options).solve();
}

}  // namespace ifvs
