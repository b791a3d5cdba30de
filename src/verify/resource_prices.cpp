// The formula is in <ifvs/assign.hpp>. A place is left out of it if the item would not fit there beside the fixed ones.
// A resource that has a fixed item is in use in every answer, and costs are multiples of their greatest common divisor.
#include <algorithm>
#include <stdexcept>

#include "verify/events.hpp"
#include "verify/resource_loads.hpp"

namespace ifvs::checker {
namespace {

struct BadPrices : std::exception {};

Sum checked_sum(Sum a, Sum b) {
  if (__builtin_add_overflow(a, b, &a)) throw BadPrices();
  return a;
}

Sum checked_product(Sum a, Sum b) {
  if (__builtin_mul_overflow(a, b, &a)) throw BadPrices();
  return a;
}

class PriceList {
 public:
  PriceList(const std::vector<PointPrice>& prices, const Intervals& intervals, const Options& lines) {
    for (const PointPrice& price : prices) {
      const std::optional<Coordinate> at =
          price.interval < intervals.size ? anchor_of(price, intervals, lines) : std::nullopt;
      if (!at || price.amount < 0) throw BadPrices();
      const bool is_after =
          lines.ends == Ends::closed && (price.anchor == Anchor::after_end || price.anchor == Anchor::after_period);
      prices_.push_back({{intervals.group[price.interval], Sum{*at} + Sum{is_after}}, price.amount});
    }
    std::ranges::sort(prices_);
    for (const auto& [position, amount] : prices_) paid_before_.push_back(checked_sum(paid_before_.back(), amount));
  }

  [[nodiscard]] Sum along(std::span<const Stretch> stretches) const {
    const auto before = [&](const Position& position) {
      return paid_before_[static_cast<std::size_t>(std::ranges::lower_bound(prices_, std::pair(position, Sum{-1})) -
                                                   prices_.begin())];
    };
    Sum price = 0;
    for (const auto& [from, past, load] : stretches)
      price = checked_sum(price, checked_product(load, before({from.first, past}) - before(from)));
    return price;
  }

  // No load is above `most`, so no count need be.
  [[nodiscard]] Sum of_all_room(Resource resource, const Counts& counts, Sum most) const {
    Sum price = 0;
    for (const auto& [position, amount] : prices_)
      price = checked_sum(price, checked_product(amount, std::min(counts.at(resource, position.second), most)));
    return price;
  }

 private:
  std::vector<std::pair<Position, Sum>> prices_;
  std::vector<Sum> paid_before_{0};
};

class ResourcePriceBound {
 public:
  ResourcePriceBound(const Intervals& intervals, const Resources& resources, const Assignment& answer, Ends ends)
      : intervals_(intervals),
        resources_(resources),
        ends_(ends),
        scale_(answer.price_scale),
        counts_(resources, ends),
        prices_of_(resources.size, nullptr),
        fixed_(resources.size),
        offers_(resources.size) {
    if (scale_ < 1) throw BadPrices();
    const Options lines{.ends = ends, .caps = resources.counts};
    lists_.reserve(answer.prices.size());
    for (const ResourcePrices& each : answer.prices) {
      lists_.emplace_back(each.prices, intervals, lines);
      for (const Resource resource : each.resources) {
        if (resource >= resources.size || prices_of_[resource] != nullptr) throw BadPrices();
        prices_of_[resource] = &lists_.back();
      }
    }
    for (Resource each = 0; resources.allowed.empty() && each < resources.size; ++each) all_places_.push_back({each});
  }

  Sum bound(std::span<const AssignedItem> items) {
    std::vector<std::vector<std::size_t>> fixed(resources_.size);
    for (const AssignedItem& item : items) {
      if (item.fixed != no_resource)
        fixed[item.fixed].insert(fixed[item.fixed].end(), item.intervals.begin(), item.intervals.end());
    }
    Sum total_demand = 1;
    for (std::size_t i = 0; i < intervals_.size; ++i) total_demand += intervals_.demand_of(i);

    Sum total = 0;
    for (Resource each = 0; each < resources_.size; ++each) {
      fixed_[each] = load_of(intervals_, fixed[each], ends_);
      const Sum room = prices_of_[each] != nullptr ? prices_of_[each]->of_all_room(each, counts_, total_demand) : 0;
      const Sum if_used = (resources_.fewest ? scale_ : 0) - room;
      total = checked_sum(total, fixed[each].empty() ? std::min<Sum>(if_used, 0) : if_used);
    }
    for (const AssignedItem& item : items) total = checked_sum(total, least_of(item));
    const Sum unit = resources_.fewest || divisor_ == 0 ? 1 : divisor_;
    return total <= 0 ? 0 : ((total - 1) / scale_ / unit + 1) * unit;
  }

 private:
  struct Offer {
    std::size_t by = 0;  // how many of the item's intervals may use the resource
    Sum cost = 0;
    Sum last_cost = 0;  // of the last of them, which may list it again
  };

  [[nodiscard]] const std::vector<Place>& places_of(std::size_t i) const {
    return resources_.allowed.empty() ? all_places_ : resources_.allowed[resources_.list_for(i)];
  }

  Sum counted(Sum cost) {
    for (Sum rest = divisor_ == 1 ? 0 : cost; rest != 0;) rest = std::exchange(divisor_, rest) % rest;
    return resources_.fewest ? 0 : cost;
  }

  void collect_offers(const AssignedItem& item) {
    for (const Place& place : places_of(item.intervals.front())) offers_[place.resource] = {};
    for (std::size_t seen = 0; const std::size_t i : item.intervals) {
      const bool pays_to_move = !resources_.move_cost.empty() && resources_.current_of(i) != no_resource;
      const Sum move = pays_to_move ? counted(resources_.move_cost[i]) : 0;
      for (const Place& place : places_of(i)) {
        Offer& offer = offers_[place.resource];
        const Sum cost = checked_sum(counted(place.cost), place.resource == resources_.current_of(i) ? 0 : move);
        if (offer.by == seen) offer = {seen + 1, checked_sum(offer.cost, cost), cost};
        if (offer.by == seen + 1 && cost < offer.last_cost)
          offer = {offer.by, offer.cost - offer.last_cost + cost, cost};
      }
      ++seen;
    }
  }

  // The answer is feasible, so the item has some fate.
  Sum least_of(const AssignedItem& item) {
    std::optional<Sum> least;
    for (std::size_t k = 0; !item.must_be_kept && k < item.intervals.size(); ++k)
      least = checked_sum(least.value_or(0), checked_product(counted(intervals_.weight_of(item.intervals[k])), scale_));
    collect_offers(item);
    const std::vector<Stretch> load = load_of(intervals_, item.intervals, ends_);
    const PriceList* last_list = nullptr;
    Sum price = 0;
    for (const Place& place : places_of(item.intervals.front())) {
      const Resource resource = place.resource;
      if (offers_[resource].by != item.intervals.size() || (item.fixed != no_resource && item.fixed != resource))
        continue;
      if (std::exchange(last_list, prices_of_[resource]) != prices_of_[resource])
        price = last_list != nullptr ? last_list->along(load) : 0;
      const Sum total = checked_sum(checked_product(offers_[resource].cost, scale_), price);
      const auto is_too_much = [&](const Stretch& each) {
        return counts_.find_overload(resource, each, fixed_[resource]).has_value();
      };
      if ((!least || total < *least) && (item.fixed == resource || std::ranges::none_of(load, is_too_much)))
        least = total;
    }
    return least.value();
  }

  const Intervals& intervals_;
  const Resources& resources_;
  const Ends ends_;
  const Sum scale_;
  const Counts counts_;
  std::vector<PriceList> lists_;
  std::vector<const PriceList*> prices_of_;
  std::vector<std::vector<Stretch>> fixed_;
  std::vector<Place> all_places_;
  std::vector<Offer> offers_;  // to the item in hand
  Sum divisor_ = 0;
};

}  // namespace

std::optional<Sum> bound_of_prices(const Intervals& intervals, const Resources& resources, const Assignment& answer,
                                   std::span<const AssignedItem> items, Ends ends) {
  try {
    return ResourcePriceBound(intervals, resources, answer, ends).bound(items);
  } catch (const BadPrices&) {
    return std::nullopt;
  }
}

}  // namespace ifvs::checker
