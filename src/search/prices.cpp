#include "search/prices.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ifvs::search {
namespace {

// As many as keep the total weight under 2^125.
int fraction_bits_for(Sum total_weight) { return std::max(0, 122 - std::ilogb(static_cast<double>(total_weight + 1))); }

}  // namespace

Prices::Prices(const Packing& packing, std::span<const double> estimate)
    : fraction_bits_(fraction_bits_for(packing.total_weight())),
      unit_(std::ldexp(1.0, -fraction_bits_)),
      price_(packing.points(), 0),
      profit_(packing.items()) {
  // Prices whose room costs more than all the weight are worse than none. With the others, no sum below is larger than
  // twice the total weight.
  double cost_of_room = 0;
  for (Index p = 0; p < estimate.size(); ++p)
    cost_of_room += std::max(estimate[p], 0.0) * static_cast<double>(std::max<Demand>(packing.room[p], 1));
  const bool is_usable = cost_of_room <= static_cast<double>(packing.total_weight());

  std::vector<Sum> paid_before(packing.points() + 1, 0);
  for (Index p = 0; is_usable && p < estimate.size(); ++p) {
    if (estimate[p] > 0) price_[p] = static_cast<Sum>(estimate[p] / unit_);
    paid_before[p + 1] = paid_before[p] + price_[p];
    bound_ += price_[p] * packing.room[p];
  }
  for (Index item = 0; item < packing.items(); ++item) {
    Sum& profit = profit_[item] = packing.weight[item] << fraction_bits_;
    for (const Use& use : packing.uses_of(item)) profit -= use.demand * (paid_before[use.to] - paid_before[use.from]);
    bound_ += std::max<Sum>(profit, 0);
  }
}

void Prices::charge_greatest_profits(const Packing& packing, Index first_point) {
  const auto for_each_user = [&](const auto& visit) {
    for (Index item = 0; item < packing.items(); ++item) {
      const Index last = packing.uses_of(item).empty() ? 0 : packing.uses_of(item).back().to;
      if (last > first_point) visit(profit_[item], price_[last - 1]);
    }
  };
  for_each_user([](Sum profit, Sum& price) { price = std::max(price, profit); });
  for_each_user([this](Sum& profit, Sum price) {
    bound_ -= std::max<Sum>(profit, 0);
    profit -= price;
  });
  bound_ = std::accumulate(price_.begin() + first_point, price_.end(), bound_);
}

std::vector<Fate> Prices::fates_to_beat(Sum weight) const {
  std::vector<Fate> fates(profit_.size(), Fate::open);
  for (std::size_t item = 0; item < fates.size(); ++item) {
    if (profit_[item] > loss_allowed(weight)) fates[item] = Fate::taken;
    if (-profit_[item] > loss_allowed(weight)) fates[item] = Fate::left;
  }
  return fates;
}

}  // namespace ifvs::search
