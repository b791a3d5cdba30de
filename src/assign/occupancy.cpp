#include "assign/occupancy.hpp"

#include <algorithm>
#include <iterator>

namespace ifvs::assignment {
namespace {

constexpr std::uint64_t steps_of_a_lookup = 10;

}  // namespace

Occupancy::Occupancy(const Block& block) : room_(block.instance->pools()), users_(room_.size(), 0) {
  Index first = no_index;
  Index past = 0;
  for (const Item& item : block.items) {
    if (item.uses.empty()) continue;
    first = std::min(first, item.uses.front().from);
    past = std::max(past, item.uses.back().to);
  }
  for (Index pool = 0; first < past && pool < room_.size(); ++pool) {
    const std::span<const Step> steps = block.instance->steps_of(pool);
    for (auto step = std::ranges::upper_bound(steps, first, {}, &Step::from) - 1;
         step != steps.end() && step->from < past; ++step)
      room_[pool].emplace_hint(room_[pool].end(), step->from, step->room);
  }
}

Occupancy::Occupancy(const Block& block, const Answer& answer) : Occupancy(block) {
  for (Index item = 0; item < block.size(); ++item) put(block.items[item], answer[item]);
}

Occupancy Occupancy::of_fixed(const Block& block) {
  Occupancy occupancy(block);
  for (const Item& item : block.items) {
    if (item.is_fixed) occupancy.put(item, item.home);
  }
  return occupancy;
}

void Occupancy::change(const Item& item, Index pool, int times) {
  if (pool == no_index) return;
  Room& room = room_[pool];
  const auto split_at = [&](Index point) {
    const auto after = room.upper_bound(point);
    return room.try_emplace(after, point, std::prev(after)->second);
  };
  const auto join_at = [&](Room::iterator step) {
    if (step != room.begin() && std::prev(step)->second == step->second) room.erase(step);
  };
  for (const Use& use : item.uses) {
    const auto first = split_at(use.from);
    const auto past = split_at(use.to);
    for (auto step = first; step != past; ++step, ++work_) step->second -= times * use.demand;
    join_at(first);
    join_at(past);
    work_ += 4 * steps_of_a_lookup;
  }
  users_[pool] += static_cast<Index>(times);
}

bool Occupancy::fits(const Item& item, Index pool) const { return spare_room(item, pool) >= 0; }

Demand Occupancy::spare_room(const Item& item, Index pool) const {
  const Room& room = room_[pool];
  Demand spare = max_total_demand;
  for (const Use& use : item.uses) {
    work_ += steps_of_a_lookup;
    for (auto step = std::prev(room.upper_bound(use.from)); step != room.end() && step->first < use.to;
         ++step, ++work_) {
      spare = std::min(spare, step->second - use.demand);
      if (spare < 0) return spare;
    }
  }
  return spare;
}

std::vector<Step> Occupancy::steps_between(Index pool, Index from, Index to) const {
  std::vector<Step> steps;
  const Room& room = room_[pool];
  for (auto step = std::prev(room.upper_bound(from)); step != room.end() && step->first < to; ++step)
    steps.push_back({std::max(step->first, from), step->second});
  return steps;
}

Index Occupancy::cheapest_pool(const Item& item, Sum opening) const {
  Index cheapest = no_index;
  Sum least = item.weight + 1;
  const auto consider = [&](const Place& place) {
    const Sum cost = item.cost_of(place) + (opening > 0 && !is_used(place.resource) ? opening : 0);
    if (cost >= least || !fits(item, place.resource)) return;
    cheapest = place.resource;
    least = cost;
  };
  const auto home = std::ranges::lower_bound(item.places, item.home, {}, &Place::resource);
  if (home != item.places.end() && home->resource == item.home) consider(*home);
  for (auto place = item.places.begin(); least > 0 && place != item.places.end(); ++place, ++work_) consider(*place);
  return cheapest;
}

void place_greedily(const Block& block, std::span<const Index> order, Occupancy& occupancy, Answer& answer,
                    const Deadline& deadline) {
  for (const Index item : order) {
    if (answer[item] != no_index) continue;
    if (deadline.passed_after(occupancy.take_work() + 1)) return;
    answer[item] = occupancy.cheapest_pool(block.items[item], block.instance->objective.opening);
    occupancy.put(block.items[item], answer[item]);
  }
}

}  // namespace ifvs::assignment
