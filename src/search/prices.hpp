// The bound that prices give, in whole numbers.
//
// Let an item's profit be its weight less its demand times the prices along it. For any prices that are not negative,
//
//     weight taken  =  sum of price * room  +  sum of the positive profits  -  loss
//
// where the loss is the price of the room left unused, plus the size of each profit that the choice goes against. No
// loss is negative, so the first two terms are a bound. The best prices are the duals of the linear relaxation.
#pragma once

#include <span>
#include <vector>

#include "search/blocks.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

class Prices {
 public:
  // From any estimate, in weight for a unit of demand. Each item must fit alone, or the sums might overflow.
  Prices(const Packing& packing, std::span<const double> estimate);

  // For points from this one on, which have no price yet and room for one item: raises each price to the greatest
  // profit of those items. Each item may use one such point, with a demand of 1.
  void charge_greatest_profits(const Packing& packing, Index first_point);

  // No feasible choice weighs more.
  [[nodiscard]] Sum bound() const { return bound_ >> fraction_bits_; }

  // The most that a choice can lose and still weigh more than this; negative if none can. It is in a fixed point of the
  // prices' own, as are the next two.
  [[nodiscard]] Sum loss_allowed(Sum weight) const { return bound_ - ((weight + 1) << fraction_bits_); }
  [[nodiscard]] Sum profit(Index item) const { return profit_[item]; }
  [[nodiscard]] Sum price(Index point) const { return price_[point]; }

  [[nodiscard]] double in_weight(Sum fixed_point) const { return static_cast<double>(fixed_point) * unit_; }

  // What every choice that weighs more than this does with each item: reduced-cost fixing.
  [[nodiscard]] std::vector<Fate> fates_to_beat(Sum weight) const;

  [[nodiscard]] bool is_tighter_than(const Prices& other) const { return bound_ < other.bound_; }

 private:
  int fraction_bits_;  // of the numbers below
  double unit_;
  std::vector<Sum> price_;
  std::vector<Sum> profit_;
  Sum bound_ = 0;
};

}  // namespace ifvs::search
