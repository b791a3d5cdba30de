// The search for one block, in steps, so that blocks can take turns. It has a feasible choice from the start.
//
//   1. Estimate prices, and sweep at widths from 16 up. Most blocks end here, with a sweep that cut off no state. A
//      block of few items that does not is solved in halves.
//   2. Tighten the prices, to those of the linear relaxation if the block is not too large.
//      If it is, each later round improves the estimate.
//   3. In rounds of growing work: branch and cut on the core, improve the choice in parts, and sweep ever wider.
//
// Work is counted, not timed. So but for the deadline, what a step does depends on the block alone.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "base/deadline.hpp"
#include "lp/incumbent.hpp"
#include "search/blocks.hpp"
#include "search/core_search.hpp"
#include "search/prices.hpp"
#include "search/primal_dual.hpp"

namespace ifvs::search {

class BlockSearch {
 public:
  // The monitor counts the weight that is not taken, and is told of this block's. The block must outlive the search.
  BlockSearch(const Block& block, SearchMonitor& monitor);

  void step(const Deadline& deadline);

  [[nodiscard]] std::size_t size() const { return block_.items(); }
  [[nodiscard]] bool is_done() const { return best_.is_proved(); }
  [[nodiscard]] const Choice& taken() const { return best_.answer(); }
  [[nodiscard]] Sum bound() const { return total_ - best_.bound(); }  // on the weight that is taken

  // The best so far, by point; empty before the first step.
  [[nodiscard]] std::span<const double> prices() const { return best_prices_; }

 private:
  enum class Stage : std::uint8_t { first_prices, sweeps, better_prices, rounds };

  void use_prices(const Relaxation& relaxed);
  void sweep_at(std::size_t width, const Deadline& deadline);
  void sweep_wider(const Deadline& deadline);
  void estimate_prices(std::uint64_t most_rounds, std::uint64_t most_steps, const Deadline& deadline);
  void tighten_prices(const Deadline& deadline);
  void run_round(const Deadline& deadline);
  void search_core(std::uint64_t steps, const Deadline& deadline);
  void improve_parts(const Deadline& deadline);

  // Makes it feasible and maximal, and keeps it unless it is lighter.
  void offer(const Choice& preferred);
  void keep(Choice choice);
  void lower_bound_to(Sum bound) { best_.raise_bound(total_ - bound); }
  [[nodiscard]] Sum taken_weight() const { return total_ - best_.weight(); }

  const Block& block_;
  Stage stage_ = Stage::first_prices;

  std::vector<Index> order_;  // in which items are taken greedily
  Sum total_;
  lp::BestAnswer<Choice> best_;

  Relaxation estimate_;  // it guides the sweeps better than exact prices, most of which are 0
  std::vector<double> best_prices_;
  std::optional<Prices> tightest_;
  bool has_best_prices_ = false;

  std::size_t width_ = 4;  // of the last sweep
  std::size_t states_ = 0;
  std::uint64_t sweep_steps_ = 0;

  std::unique_ptr<CoreSearch> core_;
  Sum core_gap_ = 0;  // between the prices' bound and the best weight, when the core was found
  int round_ = 0;
  int level_ = 0;
  std::uint64_t passes_ = 0;
  std::uint64_t idle_passes_ = 0;
};

}  // namespace ifvs::search
