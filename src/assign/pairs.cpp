#include "assign/pairs.hpp"

#include <algorithm>
#include <utility>

#include "search/implied_points.hpp"

namespace ifvs::assignment {
namespace {

struct Candidate {
  Index item;
  Index own_point;  // among those of the items
  Sum saving;
};

// The points where a candidate starts or the room changes, with the room at each.
std::vector<Step> points_of(const Block& block, Index pool, std::span<const Candidate> candidates,
                            const Occupancy& occupancy) {
  std::vector<Index> starts;
  Index past = 0;
  for (const Candidate& each : candidates) {
    for (const Use& use : block.items[each.item].uses) {
      starts.push_back(use.from);
      past = std::max(past, use.to);
    }
  }
  if (starts.empty()) return {};
  std::ranges::sort(starts);
  std::vector<Step> points;
  auto start = starts.begin();
  const auto add_starts_before = [&](Index point) {
    for (; start != starts.end() && *start < point; ++start) {
      if (*start > points.back().from) points.push_back({*start, points.back().room});
    }
  };
  for (const Step& step : occupancy.steps_between(pool, starts.front(), past)) {
    add_starts_before(step.from);
    points.push_back(step);
  }
  add_starts_before(past);
  return points;
}

class PairMaker {
 public:
  explicit PairMaker(const Block& block) : block_(block) {}

  void add_pool(Index pool, std::span<const Candidate> candidates, const Occupancy& occupancy) {
    search::Packing& packing = made_.packing;
    const Index first = packing.points();
    const std::vector<Step> points = points_of(block_, pool, candidates, occupancy);
    const auto number = [&](Index point) {
      return first + static_cast<Index>(std::ranges::lower_bound(points, point, {}, &Step::from) - points.begin());
    };
    for (const auto& [point, room] : points) add_point({pool, point}, room);

    // An item that takes no room still opens its pool, so those get a point of their own.
    const Index last = packing.points();
    const auto empty =
        std::ranges::count_if(candidates, [&](const Candidate& c) { return block_.items[c.item].uses.empty(); });
    add_point({pool, no_index}, empty);

    for (const Candidate& each : candidates) {
      const std::span<const Use> uses = block_.items[each.item].uses;
      for (const Use& use : uses) packing.add_use({number(use.from), number(use.to), use.demand});
      if (uses.empty()) packing.add_use({last, last + 1, 1});
      own_uses_.push_back(packing.uses.size());
      packing.uses.push_back({each.own_point, each.own_point + 1, 1});
      add_pair({each.item, pool}, each.saving);
    }

    const Sum opening = block_.instance->objective.opening;
    if (opening == 0 || occupancy.is_used(pool)) return;
    for (Index p = first; p <= last; ++p) {
      if (packing.room[p] > 0) packing.add_use({p, p + 1, packing.room[p]});
    }
    add_pair({no_index, pool}, opening);
    made_.cost_of_none += opening;
  }

  Pairs finish(std::span<const Index> items) && {
    search::Packing& packing = made_.packing;
    for (const std::size_t use : own_uses_) {
      packing.uses[use].from += packing.points();
      packing.uses[use].to += packing.points();
    }
    packing.room.resize(packing.points() + items.size(), 1);
    for (const Index item : items) made_.cost_of_none += block_.items[item].weight;
    made_.items.assign(items.begin(), items.end());
    return std::move(made_);
  }

 private:
  void add_point(PoolPoint point, Demand room) {
    made_.pool_points.push_back(point);
    made_.packing.room.push_back(room);
  }

  void add_pair(Pair pair, Sum saving) {
    made_.pairs.push_back(pair);
    made_.packing.end_item(saving);
  }

  const Block& block_;
  Pairs made_;
  std::vector<std::size_t> own_uses_;  // whose points are numbered once those of the pools are known
};

}  // namespace

search::Choice Pairs::choice_of(const Answer& answer) const {
  search::Choice taken(pairs.size());
  bool is_used = false;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const auto [item, pool] = pairs[i];
    is_used = is_used && pairs[i - 1].pool == pool;
    taken[i] = std::uint8_t{item == no_index ? !is_used : answer[item] == pool};
    is_used = is_used || taken[i] != 0;
  }
  return taken;
}

void Pairs::write_back(const search::Choice& taken, Answer& answer) const {
  for (const Index item : items) answer[item] = no_index;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (taken[i] != 0 && pairs[i].item != no_index) answer[pairs[i].item] = pairs[i].pool;
  }
}

std::optional<Pairs> make_pairs(const Block& block, std::span<const Index> items, const Occupancy& occupancy,
                                const std::function<bool(Pair)>& admits, const Deadline& deadline) {
  constexpr std::uint64_t steps_of_a_pair = 60;
  std::vector<std::vector<Candidate>> by_pool(block.instance->pools());
  for (Index own_point = 0; own_point < items.size(); ++own_point) {
    const Item& item = block.items[items[own_point]];
    if (deadline.passed_after(occupancy.take_work() + item.places.size())) return std::nullopt;
    for (const Place& place : item.places) {
      const Sum saving = item.weight - item.cost_of(place);
      if (saving > 0 && admits({items[own_point], place.resource}) && occupancy.fits(item, place.resource))
        by_pool[place.resource].push_back({items[own_point], own_point, saving});
    }
  }
  PairMaker maker(block);
  for (Index pool = 0; pool < by_pool.size(); ++pool) {
    if (deadline.passed_after(steps_of_a_pair * by_pool[pool].size())) return std::nullopt;
    if (!by_pool[pool].empty()) maker.add_pool(pool, std::exchange(by_pool[pool], {}), occupancy);
  }
  Pairs pairs = std::move(maker).finish(items);
  if (std::ranges::any_of(items, [&](Index item) { return block.items[item].uses.size() > 1; }))
    search::relax_implied_points(pairs.packing, deadline);
  return pairs;
}

}  // namespace ifvs::assignment
