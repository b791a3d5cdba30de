// The search for one block, in rounds of growing work, so that blocks can take turns.
//
// Each round gives a share of its steps to each method that suits the block:
//
//     ejection         while an item is left out, or fewer pools might do; then it also starts from beliefs
//     prices           for the bound, and to show which pairs are likely; at first only near the trouble
//     branch and cut   on the pairs that the prices leave open, once they are few enough
//     annealing        for a better answer; it needs no prices, and no HiGHS
//     neighbourhoods   for a better answer
//
// Work is counted, not timed. So but for the deadline, what a round does depends on the block alone.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

#include "assign/lane_table.hpp"
#include "assign/neighbourhoods.hpp"
#include "assign/one_pool.hpp"
#include "assign/pair_prices.hpp"
#include "lp/incumbent.hpp"
#include "search/core_search.hpp"

namespace ifvs::assignment {

class BlockSearch {
 public:
  // The first answer is feasible. No item costs less than its least cost, which must outlive the search, and no answer
  // less than the bound.
  BlockSearch(const Block& block, const Answer& first, std::span<const Sum> least_cost, Sum bound,
              SearchMonitor& monitor);

  void step(const Deadline& deadline);

  [[nodiscard]] const Block& block() const { return block_; }
  [[nodiscard]] std::size_t size() const { return block_.size(); }
  [[nodiscard]] const Answer& answer() const { return best_.answer(); }
  [[nodiscard]] Sum bound() const { return best_.bound(); }
  [[nodiscard]] const std::vector<PoolPrice>& prices() const { return prices_; }

  // Also once it is sure that an item that must be kept cannot be.
  [[nodiscard]] bool is_done() const { return best_.is_proved() || bound() >= block_.instance->objective.penalty; }

 private:
  // What lasts from round to round, and is freed at the end.
  struct Methods {
    explicit Methods(const Block& block) : neighbourhoods(block) {}

    std::optional<LaneTable> lanes;
    std::optional<Pairs> pairs;
    std::optional<PairPrices> prices;
    bool has_best_prices = false;
    std::unique_ptr<search::CoreSearch> core;
    Sum core_gap = 0;  // between the prices' bound and the best cost, when the core was found
    Neighbourhoods neighbourhoods;
  };

  void start(const Deadline& deadline);
  void place_all(const LaneTable& lanes, std::uint64_t steps, const Deadline& deadline);
  void use_fewer_pools(const LaneTable& lanes, std::uint64_t steps, const Deadline& deadline);
  void start_prices(const Deadline& deadline);
  void improve_prices(const Pairs& pairs, PairPrices& prices, std::uint64_t steps, const Deadline& deadline);
  void search_core(const Pairs& pairs, const PairPrices& prices, std::uint64_t steps, const Deadline& deadline);
  void improve_parts(std::uint64_t steps, const Deadline& deadline);

  [[nodiscard]] bool seeks_fewest() const { return block_.instance->objective.opening > 0; }
  [[nodiscard]] bool may_relax(const search::Blocks& parts, std::uint64_t steps) const;
  void offer_pairs(const Pairs& pairs, const search::Choice& taken, const Deadline& deadline);

  // Places what else fits, and keeps it unless it is dearer.
  void offer(Answer answer, const Deadline& deadline);

  Block block_;
  std::span<const Sum> least_cost_;
  lp::BestAnswer<Answer> best_;
  std::vector<PoolPrice> prices_;
  std::unique_ptr<Methods> methods_;
  Sum prices_bound_ = 0;
  unsigned round_ = 0;
};

}  // namespace ifvs::assignment
