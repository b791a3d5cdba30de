#include "assign/block_search.hpp"

#include <algorithm>
#include <numeric>

#include "assign/anneal.hpp"
#include "assign/beliefs.hpp"
#include "assign/focus.hpp"
#include "search/greedy.hpp"

namespace ifvs::assignment {
namespace {

constexpr std::size_t most_pairs = 2'000'000;  // to be priced; each takes about 300 bytes in all
constexpr std::size_t few_pairs = 200;  // branch and cut mostly settles so few sooner than a local search can start

constexpr unsigned rounds_of_a_focus = 3;  // then it is widened

// How many shares of a round each method gets. They were tuned on the published instances of the benchmark.
constexpr std::uint64_t shares_of_fewer_pools = 48;
constexpr std::uint64_t shares_of_prices = 20;
constexpr std::uint64_t shares_of_the_core = 8;
constexpr std::uint64_t shares_of_parts = 12;

std::vector<Index> all_items(const Block& block) {
  std::vector<Index> items(block.size());
  std::iota(items.begin(), items.end(), Index{0});
  return items;
}

std::size_t count_pairs(const Block& block) {
  std::size_t pairs = 0;
  for (const Item& item : block.items) pairs += item.places.size();
  return pairs;
}

// In steps.
std::uint64_t first_share(std::uint64_t pairs) {
  return std::max<std::uint64_t>(std::min<std::uint64_t>(1000 * pairs + 1, 2'000'000),
                                 25 * std::min<std::uint64_t>(pairs, 400'000));
}

std::vector<bool> pools_in(const Block& block, const Answer& answer) {
  std::vector<bool> is_used(block.instance->pools());
  for (const Index pool : answer) {
    if (pool != no_index) is_used[pool] = true;
  }
  return is_used;
}

// Of answers that cost the same, people prefer to turn away a row that has no place yet.
std::size_t count_evicted(const Block& block, const Answer& answer) {
  std::size_t evicted = 0;
  for (Index i = 0; i < block.size(); ++i)
    evicted += std::size_t{answer[i] == no_index && block.items[i].home != no_index};
  return evicted;
}

std::uint64_t largest_of(const search::Blocks& parts) {
  std::uint64_t largest = 0;
  for (const search::Block& part : parts.blocks) largest = std::max<std::uint64_t>(largest, part.items());
  return largest;
}

}  // namespace

BlockSearch::BlockSearch(const Block& block, const Answer& first, std::span<const Sum> least_cost, Sum bound,
                         SearchMonitor& monitor)
    : block_(block), least_cost_(least_cost), best_(first, block.cost_of(first), &monitor) {
  best_.raise_bound(bound);
}

void BlockSearch::step(const Deadline& deadline) {
  if (!methods_) start(deadline);
  Methods& methods = *methods_;
  const std::size_t pairs = count_pairs(block_);
  const std::uint64_t share = first_share(pairs) << std::min(round_++, 20U);
  const auto goes_on = [&] { return !is_done() && !deadline.passed(); };
  if (round_ == (pairs <= few_pairs ? 2U : 1U) && goes_on()) methods.lanes = LaneTable::make(block_, deadline);
  if (methods.lanes && goes_on()) place_all(*methods.lanes, share, deadline);
  if (methods.lanes && seeks_fewest() && goes_on())
    use_fewer_pools(*methods.lanes, shares_of_fewer_pools * share, deadline);
  if (round_ % rounds_of_a_focus == 1 && goes_on()) start_prices(deadline);
  if (methods.pairs && methods.prices) {
    if (!methods.has_best_prices && goes_on())
      improve_prices(*methods.pairs, *methods.prices, shares_of_prices * share, deadline);
    if (goes_on()) search_core(*methods.pairs, *methods.prices, shares_of_the_core * share, deadline);
  }
  if (methods.lanes && !seeks_fewest() && goes_on())
    offer(anneal(*methods.lanes, answer(), share, round_, deadline), deadline);
  if (goes_on()) improve_parts(seeks_fewest() ? share : shares_of_parts * share, deadline);
  if (is_done()) methods_.reset();
}

void BlockSearch::start(const Deadline& deadline) {
  methods_ = std::make_unique<Methods>(block_);
  if (std::optional<MergedOptimum> merged =
          seeks_fewest() ? std::nullopt : solve_as_one_pool(block_, least_cost_, deadline)) {
    best_.raise_bound(prices_bound_ = merged->bound);
    prices_ = std::move(merged->prices);
    offer(place_in_order(block_, merged->is_kept, answer(), deadline), deadline);
  }
}

void BlockSearch::offer(Answer answer, const Deadline& deadline) {
  constexpr std::uint64_t steps_of_an_item = 100;
  if (deadline.passed_after(steps_of_an_item * block_.size()) && block_.cost_of(answer) >= best_.weight()) return;
  if (!deadline.passed()) {
    Occupancy occupancy(block_, answer);
    place_greedily(block_, all_items(block_), occupancy, answer, deadline);
  }
  const Sum cost = block_.cost_of(answer);
  if (cost == best_.weight() && count_evicted(block_, answer) > count_evicted(block_, best_.answer())) return;
  best_.keep(std::move(answer), cost);
}

// The pairs know nothing of the items outside their focus, which stay where they are.
void BlockSearch::offer_pairs(const Pairs& pairs, const search::Choice& taken, const Deadline& deadline) {
  Answer found = answer();
  pairs.write_back(search::Choice(taken.size()), found);
  Occupancy occupancy(block_, found);
  for (std::size_t p = 0; p < taken.size() && !deadline.passed_after(occupancy.take_work()); ++p) {
    const auto [item, pool] = pairs.pairs[p];
    if (taken[p] != 0 && item != no_index && occupancy.fits(block_.items[item], pool))
      occupancy.put(block_.items[item], found[item] = pool);
  }
  offer(std::move(found), deadline);
}

// Those that must be kept, while one of them is left out; and otherwise all, briefly.
void BlockSearch::place_all(const LaneTable& lanes, std::uint64_t steps, const Deadline& deadline) {
  const Sum penalty = block_.instance->objective.penalty;
  const bool lacks_a_pin = best_.weight() >= penalty;
  std::vector<bool> is_wanted(block_.size());
  bool is_any_left = false;
  for (Index i = 0; i < block_.size(); ++i) {
    is_wanted[i] = !lacks_a_pin || block_.items[i].weight == penalty;
    is_any_left = is_any_left || (answer()[i] == no_index && !lanes.lanes_for(i).empty());
  }
  if (!is_any_left) return;
  const std::vector all_pools(block_.instance->pools(), true);
  Ejection ejection(lanes, answer(), is_wanted, all_pools, Ejection::Manner::bold, round_);
  if (ejection.run(lacks_a_pin ? 8 * steps : steps, deadline)) return offer(ejection.answer(), deadline);

  const bool are_all_wanted = std::ranges::count(is_wanted, false) == 0;
  const bool may_all_fit = bound() == std::accumulate(least_cost_.begin(), least_cost_.end(), Sum{0});
  if (are_all_wanted && (seeks_fewest() || (may_all_fit && round_ > 1))) {
    const auto pools = static_cast<Index>(all_pools.size());
    if (std::optional<Ejection> believed = eject_from_beliefs(lanes, pools, pools, round_, deadline))
      offer(believed->answer(), deadline);
  }
}

void BlockSearch::use_fewer_pools(const LaneTable& lanes, std::uint64_t steps, const Deadline& deadline) {
  const Objective& objective = block_.instance->objective;
  const auto least = static_cast<Index>(bound() / objective.opening);
  const auto used = [&] { return static_cast<Index>(best_.weight() / objective.opening); };
  const auto may_use_fewer = [&] { return best_.weight() < objective.penalty && used() > least && !deadline.passed(); };

  // Beliefs pay where the bound is within reach. Far from it, which pools are open matters more than how they are
  // filled.
  const bool is_bound_near = used() <= least + (least / 4) + 1;
  const std::uint64_t patience = is_bound_near ? steps / 8 : steps;
  const auto descend = [&](Ejection& ejection) {
    do {
      offer(ejection.answer(), deadline);
    } while (may_use_fewer() && ejection.close_a_pool() && ejection.run(patience, deadline));
  };
  if (!may_use_fewer()) return;
  const std::uint64_t until = deadline.steps() + steps;
  Ejection from_best(lanes, answer(), std::vector(block_.size(), true), pools_in(block_, answer()),
                     Ejection::Manner::bold, round_);
  if (from_best.run(patience, deadline)) descend(from_best);
  for (std::uint64_t before = 0;
       is_bound_near && may_use_fewer() && deadline.steps() < until && deadline.steps() > before;) {
    before = deadline.steps();
    if (std::optional<Ejection> believed = eject_from_beliefs(lanes, least, used() - 1, round_, deadline))
      descend(*believed);
  }
}

void BlockSearch::start_prices(const Deadline& deadline) {
  Methods& methods = *methods_;
  const std::vector<Index> items =
      find_focus(block_, answer(), least_cost_, 1 + std::min(round_ / rounds_of_a_focus, 20U));
  std::size_t count = 0;
  for (const Index i : items) count += block_.items[i].places.size();
  if (count > most_pairs || (methods.pairs && items.size() <= methods.pairs->items.size())) return;
  methods.core.reset();
  methods.prices.reset();
  methods.has_best_prices = false;
  methods.pairs = make_pairs(
      block_, items, Occupancy::of_fixed(block_), [](Pair /*pair*/) { return true; }, deadline);
  if (!methods.pairs) return;

  // The other items count at their least costs, and the pools of fixed ones as opened.
  std::vector<bool> is_opened(block_.instance->pools());
  for (Index i = 0; i < block_.size(); ++i) {
    const Item& item = block_.items[i];
    if (!std::ranges::binary_search(items, i)) methods.pairs->cost_of_none += least_cost_[i];
    if (item.is_fixed) is_opened[item.home] = true;
  }
  methods.pairs->cost_of_none += block_.instance->objective.opening * std::ranges::count(is_opened, true);
  methods.prices.emplace(block_, *methods.pairs);
}

// The simplex method takes about the square of the size, and cannot take turns. With openings it is much slower.
bool BlockSearch::may_relax(const search::Blocks& parts, std::uint64_t steps) const {
  const std::uint64_t size = largest_of(parts) * (seeks_fewest() ? 3 : 1);
  return size <= 12'000 || size * size <= steps;
}

void BlockSearch::improve_prices(const Pairs& pairs, PairPrices& prices, std::uint64_t steps,
                                 const Deadline& deadline) {
  methods_->has_best_prices = lp::LinearProgram::is_available() && may_relax(prices.parts(), 0);
  if (methods_->has_best_prices) {
    prices.solve(deadline);
  } else {
    prices.estimate(steps, deadline);
  }
  if (prices.bound() >= prices_bound_) {
    best_.raise_bound(prices_bound_ = prices.bound());
    prices_.clear();
    for (Index p = 0; const PoolPoint& at : pairs.pool_points) {
      const double amount = prices.best().in_weight(prices.best().price(p++));
      if (amount > 0 && at.point != no_index) prices_.push_back({at, amount});
    }
  }
  offer_pairs(pairs, search::take_greedily_in_time(pairs.packing, search::order_by(prices.fractions()), deadline),
              deadline);
}

// It starts afresh when the gap has shrunk, which makes the core smaller.
void BlockSearch::search_core(const Pairs& pairs, const PairPrices& prices, std::uint64_t steps,
                              const Deadline& deadline) {
  Methods& methods = *methods_;
  const Sum gap = best_.weight() - prices.bound();
  if (!methods.core || gap < methods.core_gap - methods.core_gap / 4) {
    const Sum saved = pairs.cost_of_none - best_.weight();
    std::optional<search::Blocks> core = search::split_into_blocks(pairs.packing, prices.best().fates_to_beat(saved));
    if (!core) return best_.raise_bound(best_.weight());
    if (!may_relax(*core, steps)) return;
    steps += (2 * largest_of(*core) + 10'000) * largest_of(*core);
    methods.core =
        std::make_unique<search::CoreSearch>(pairs.packing, *std::move(core), search::PackingKind::assignment);
    methods.core_gap = gap;
  }
  methods.core->run(pairs.choice_of(answer()), steps, deadline);
  offer_pairs(pairs, methods.core->taken(), deadline);
  best_.raise_bound(pairs.cost_of_none - methods.core->bound());
}

void BlockSearch::improve_parts(std::uint64_t steps, const Deadline& deadline) {
  Methods& methods = *methods_;
  Answer improved = answer();
  const Fractions fractions =
      methods.pairs && methods.prices ? Fractions(block_, *methods.pairs, methods.prices->fractions()) : Fractions();
  methods.neighbourhoods.improve(improved, fractions, bound(), steps, deadline);
  offer(std::move(improved), deadline);
}

}  // namespace ifvs::assignment
