// An item is an interval, or all that are linked. Under caps the items that are kept must fit the room at each point,
// which is the cap less the pins. For a cover those that are removed must, and the room is the load less the floor.
// Either way the items that fit weigh at most
//
//     sum of price * room  +  sum over the items of max(0, weight - demand * prices inside it)
//
// leaving out any item that is too large alone. Loads and weights are multiples of their greatest common divisors, so
// rooms and that sum are rounded down to such.
#include "verify/price_bound.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <unordered_map>
#include <utility>

#include "verify/limit_map.hpp"

namespace ifvs::checker {
namespace {

struct Item {
  Sum weight = 0;
  Sum price = 0;    // no higher than max_total_weight, which outweighs any item
  Demand load = 0;  // at the point in hand
  bool pinned = false;
  bool too_large = false;
};

class PriceBound {
 public:
  PriceBound(const Intervals& intervals, const Options& options)
      : intervals_(intervals),
        is_cover_(options.is_cover()),
        limits_(options),
        item_of_(first_of_links(intervals)),
        items_(intervals.size),
        paid_at_start_(intervals.size) {
    for (std::size_t i = 0; i < intervals.size; ++i) {
      items_[item_of_[i]].weight += intervals.weight_of(i);
      items_[item_of_[i]].pinned |= intervals.pinned[i];
      demand_unit_ = std::gcd(demand_unit_, intervals.demand_of(i));
    }
  }

  // False on overflow.
  bool sweep(const std::vector<Event>& events, const std::vector<PointPrice>& prices) {
    for (std::size_t e = 0; e < events.size(); ++e) {
      const Event& event = events[e];
      if (event.kind == Kind::price) {
        Sum cost = 0;
        paid_ += prices[event.index].amount;
        if (__builtin_mul_overflow(prices[event.index].amount, room(event.group, event.point()), &cost) ||
            __builtin_add_overflow(cost_of_room_, cost, &cost_of_room_))
          return false;
      } else {
        pass(event);
      }
      for (Sum point = event.point(); load_ > 0 && point < events[e + 1].point();
           point = limits_.next_change(event.group, point)) {
        const Demand here = room(event.group, point);
        for (; !open_.empty() && open_.rbegin()->first > here; open_.erase(std::prev(open_.end())))
          items_[open_.rbegin()->second].too_large = true;
      }
    }
    return true;
  }

  [[nodiscard]] std::optional<Sum> lower_bound(Sum scale) const {
    Sum left_out = 0;  // of every answer's items that fit
    Sum free = 0;
    Sum unit = 0;
    for (const Item& item : items_) {
      if (item.too_large || (item.pinned && is_cover_)) left_out += item.weight;
      if (item.too_large || item.pinned) continue;
      free += item.weight;
      for (Sum rest = item.weight; rest != 0;) rest = std::exchange(unit, rest) % rest;
    }
    if (scale < 1 || free > max_total_weight / scale) return std::nullopt;
    Sum fitting = std::min(cost_of_room_, free * scale);
    for (const Item& item : items_) {
      if (!item.too_large && !item.pinned) fitting += std::max<Sum>(item.weight * scale - item.price, 0);
    }
    fitting = std::min(fitting / scale, free);
    return left_out + free - (unit > 0 ? fitting - fitting % unit : 0);
  }

 private:
  void pass(const Event& event) {
    const std::size_t i = event.index;
    Item& item = items_[item_of_[i]];
    const Demand change = event.kind == Kind::start ? intervals_.demand_of(i) : -intervals_.demand_of(i);
    load_ += change;
    if (item.pinned) pinned_load_ += change;
    open_.erase({item.load, item_of_[i]});
    item.load += change;
    if (item.load > 0 && !item.pinned) open_.emplace(item.load, item_of_[i]);

    Sum price = 0;
    if (event.kind == Kind::start) {
      paid_at_start_[i] = paid_;
    } else if (__builtin_mul_overflow(paid_ - paid_at_start_[i], intervals_.demand_of(i), &price)) {
      price = max_total_weight;
    }
    item.price = std::min(item.price + std::min(price, max_total_weight), max_total_weight);
  }

  [[nodiscard]] Demand room(Group group, Sum point) const {
    const Demand limit = std::min(limits_.at(group, point).value_or(0), load_);
    const Demand room = std::max<Demand>(is_cover_ ? load_ - limit : limit - pinned_load_, 0);
    return demand_unit_ > 0 ? room - room % demand_unit_ : 0;
  }

  const Intervals& intervals_;
  const bool is_cover_;
  const LimitMap limits_;
  const std::vector<std::size_t> item_of_;
  std::vector<Item> items_;  // at the index of the first interval of each
  std::vector<Sum> paid_at_start_;
  std::set<std::pair<Demand, std::size_t>> open_;  // by their loads
  Demand demand_unit_ = 0;
  Demand load_ = 0;
  Demand pinned_load_ = 0;
  Sum paid_ = 0;
  Sum cost_of_room_ = 0;
};

}  // namespace

std::vector<std::size_t> first_of_links(const Intervals& intervals) {
  std::vector<std::size_t> first(intervals.size);
  std::unordered_map<Link, std::size_t> seen;
  for (std::size_t i = 0; i < intervals.size; ++i)
    first[i] = intervals.link_of(i) == no_link ? i : seen.try_emplace(intervals.link_of(i), i).first->second;
  return first;
}

std::optional<Sum> price_bound(const Intervals& intervals, const Options& options, const std::vector<Event>& events,
                               const std::vector<PointPrice>& prices, Sum price_scale) {
  PriceBound bound(intervals, options);
  return bound.sweep(events, prices) ? bound.lower_bound(price_scale) : std::nullopt;
}

}  // namespace ifvs::checker
