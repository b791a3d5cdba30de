#include "assign/instance.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <unordered_map>
#include <utility>

#include "base/disjoint_sets.hpp"
#include "model/limits.hpp"

namespace ifvs::assignment {

Sum Item::cost_on(Index pool) const {
  return pool == no_index ? weight : cost_of(*std::ranges::lower_bound(places, pool, {}, &Place::resource));
}

Sum Block::cost_of(const Answer& answer) const {
  Sum cost = 0;
  std::vector<bool> is_used(instance->objective.opening > 0 ? instance->pools() : 0);
  for (Index item = 0; item < size(); ++item) {
    cost += items[item].cost_on(answer[item]);
    if (answer[item] < is_used.size()) is_used[answer[item]] = true;
  }
  return cost + instance->objective.opening * std::ranges::count(is_used, true);
}

class Instance::Builder {
 public:
  Builder(const Intervals& intervals, const Resources& resources, const Options& options, const Pools& pools,
          Instance& instance)
      : intervals_(intervals), resources_(resources), ends_(options.ends), pools_(pools), to_(instance) {}

  void build() {
    find_points();
    to_.uses_.room.resize(points_.size());
    find_steps();
    make_items();
    split();
  }

 private:
  struct Point {
    Group group;
    Coordinate at;

    auto operator<=>(const Point&) const = default;
  };

  void find_points() {
    std::vector<std::pair<Point, PointName>> named(intervals_.size);
    for (Index i = 0; i < intervals_.size; ++i)
      named[i] = {{intervals_.group[i], intervals_.start[i]}, {Anchor::start, i, 0}};
    std::ranges::sort(named);
    for (const auto& [point, name] : named) order_.push_back(name.interval);

    std::vector<CountChange> changes;
    for (Index pool = 0; pool < pools_.size(); ++pool)
      changes.insert(changes.end(), pools_[pool].counts.begin() + 1, pools_[pool].counts.end());
    std::erase_if(changes, [](const CountChange& change) { return change.at != static_cast<Coordinate>(change.at); });
    for (std::size_t p = 0; p < order_.size(); ++p) {
      const auto [group, first] = named[p].first;
      if (p > 0 && named[p - 1].first.group == group) continue;
      for (const auto& [at, count, anchor, line] : changes) {
        if (at > first)
          named.push_back({{group, static_cast<Coordinate>(at)}, {anchor, order_[p], static_cast<Index>(line)}});
      }
    }
    if (named.size() > order_.size()) std::ranges::sort(named);
    for (const auto& [point, name] : named) {
      if (!points_.empty() && points_.back() == point) continue;
      points_.push_back(point);
      to_.names_.push_back(name);
    }
  }

  // The first point that is not before this one. It is `from` or later, and mostly near.
  [[nodiscard]] Index point_at(Group group, Sum at, Index from = 0) const {
    const auto is_before = [&](const Point& point) {
      return std::pair(point.group, Sum{point.at}) < std::pair(group, at);
    };
    std::size_t stride = 1;
    for (; from + stride < points_.size() && is_before(points_[from + stride]); stride *= 2)
      from += static_cast<Index>(stride);
    const auto near = std::span(points_).subspan(from, std::min(stride, points_.size() - from));
    return from + static_cast<Index>(std::ranges::partition_point(near, is_before) - near.begin());
  }

  void find_steps() {
    to_.steps_.resize(pools_.size());
    for (Index first = 0, past = 0; first < points_.size(); first = past) {
      const Group group = points_[first].group;
      past = point_at(group, -before_all_points, first);
      for (Index pool = 0; pool < pools_.size(); ++pool) {
        std::vector<Step>& steps = to_.steps_[pool];
        for (const CountChange& change : pools_[pool].counts) {
          const Index from = point_at(group, change.at, first);
          if (!steps.empty() && steps.back().from == from) steps.pop_back();
          if (steps.empty() || steps.back().room != change.count) steps.push_back({from, change.count});
        }
      }
    }
  }

  // In the order of their first intervals.
  void make_items() {
    std::vector<Index> item_of(intervals_.size);
    std::vector<Index> first{0};
    std::unordered_map<Link, Index> by_link;
    std::vector<std::pair<Index, Index>> span_of(intervals_.size);
    for (Index from = 0; const Index i : order_) {
      const auto next = static_cast<Index>(first.size() - 1);
      item_of[i] =
          intervals_.link_of(i) == no_link ? next : by_link.try_emplace(intervals_.link_of(i), next).first->second;
      if (item_of[i] == next) first.push_back(0);
      ++first[item_of[i] + 1];
      from = point_at(intervals_.group[i], intervals_.start[i], from);
      span_of[i] = {from, point_at(intervals_.group[i], point_after(intervals_.end[i], ends_), from)};
    }
    std::partial_sum(first.begin(), first.end(), first.begin());
    to_.intervals_.resize(intervals_.size);
    std::vector<Index> next = first;
    for (Index i = 0; i < intervals_.size; ++i) to_.intervals_[next[item_of[i]]++] = i;

    std::vector<std::pair<Index, Demand>> changes;
    for (Index item = 0; item + 1 < first.size(); ++item) {
      const auto own = std::span(to_.intervals_).subspan(first[item], first[item + 1] - first[item]);
      for (const Index i : own) {
        changes.emplace_back(span_of[i].first, intervals_.demand_of(i));
        changes.emplace_back(span_of[i].second, -intervals_.demand_of(i));
      }
      to_.uses_.add_uses(changes);
      to_.uses_.end_item(0);
      to_.intervals_of_.emplace_back(own);
      to_.items_.push_back(make_item(own));
    }
    for (Index item = 0; item < to_.items_.size(); ++item) to_.items_[item].uses = to_.uses_.uses_of(item);
  }

  Item make_item(std::span<const Index> own) {
    Item item = item_of_one(own.front());
    if (own.size() > 1) item = item_of_linked(own);
    bool must_be_kept = resources_.fewest;
    std::optional<Index> fixed;
    for (const Index i : own) {
      must_be_kept = must_be_kept || intervals_.pinned[i];
      if (!intervals_.pinned[i] || resources_.current_of(i) == no_resource) continue;
      if (fixed && resources_.current[*fixed] != resources_.current[i])
        throw NoAssignment(NoAssignment::Reason::pins_differ, {*fixed, i});
      fixed = i;
    }
    if (must_be_kept) item.weight = to_.objective.penalty;
    if (!fixed) return item;
    item.is_fixed = true;
    item.home = pools_.pool_of(resources_.current[*fixed]);
    const auto place = std::ranges::find(item.places, item.home, &Place::resource);
    item.places = {place, std::size_t{place != item.places.end()}};
    return item;
  }

  [[nodiscard]] Item item_of_one(Index i) const {
    return {.uses = {},
            .places = pools_.places_of(i),
            .weight = resources_.fewest ? 0 : intervals_.weight_of(i) * to_.objective.scale,
            .move_cost = to_.objective.move_cost(resources_, i),
            .home = pools_.pool_of(resources_.current_of(i))};
  }

  // Its places are those that all may use, and their costs include the moves.
  Item item_of_linked(std::span<const Index> own) {
    Item item;
    std::vector<Place>& places = to_.own_lists_.emplace_back();
    for (const Place& place : pools_.places_of(own.front())) places.push_back({place.resource, 0});
    for (const Index i : own) {
      const Item part = item_of_one(i);
      item.weight += part.weight;
      item.home = std::min(item.home, part.home);
      auto kept = places.begin();
      auto its = part.places.begin();
      for (const Place& place : places) {
        its = std::ranges::lower_bound(its, part.places.end(), place.resource, {}, &Place::resource);
        if (its != part.places.end() && its->resource == place.resource)
          *kept++ = {place.resource, place.cost + part.cost_of(*its)};
      }
      places.erase(kept, places.end());
    }
    item.places = places;
    return item;
  }

  // Items are in one block if a chain of shared pools and a chain of overlaps join them. The fewest resources are
  // sought over all time, so then there is one block.
  void split() {
    if (resources_.fewest) return to_.blocks_.push_back(to_.whole());
    DisjointSets joined(pools_.size());
    for (const std::vector<Place>& list : pools_.lists()) {
      for (const Place& place : list) joined.unite(list.front().resource, place.resource);
    }
    std::vector<std::tuple<Index, Index, Index>> order;  // the set of pools, the first point, and the item
    for (Index i = 0; const Item& item : to_.items_) {
      const bool is_alone = item.places.empty() || item.uses.empty();
      order.emplace_back(is_alone ? no_index : joined.find(item.places.front().resource),
                         is_alone ? 0 : item.uses.front().from, i++);
    }
    if (!std::ranges::is_sorted(order)) std::ranges::sort(order);
    const std::vector<Item> items = to_.items_;
    const std::vector<std::span<const Index>> intervals = to_.intervals_of_;
    for (Index i = 0, reach = 0; i < order.size(); ++i) {
      const auto [pools, first_point, item] = order[i];
      to_.items_[i] = items[item];
      to_.intervals_of_[i] = intervals[item];
      if (i == 0 || pools == no_index || pools != std::get<0>(order[i - 1]) || first_point >= reach) {
        to_.blocks_.push_back({&to_, {}, i});
        reach = 0;
      }
      Block& block = to_.blocks_.back();
      block.items = std::span(to_.items_).subspan(block.first_item, block.size() + 1);
      if (!items[item].uses.empty()) reach = std::max(reach, items[item].uses.back().to);
    }
  }

  const Intervals& intervals_;
  const Resources& resources_;
  const Ends ends_;
  const Pools& pools_;
  Instance& to_;
  std::vector<Index> order_;  // of the intervals, by group and start
  std::vector<Point> points_;
};

Instance::Instance(const Intervals& intervals, const Resources& resources, const Options& options,
                   const Objective& aims, const Pools& pools)
    : objective(aims), pools_(pools) {
  Builder(intervals, resources, options, pools, *this).build();
}

Demand Instance::peak_load() const { return names_.empty() ? 0 : std::ranges::max(uses_.full_load()); }

PointPrice Instance::name_price(Index point, Sum amount) const {
  const auto [anchor, interval, line] = names_[point];
  return {interval, anchor, line, amount};
}

}  // namespace ifvs::assignment
