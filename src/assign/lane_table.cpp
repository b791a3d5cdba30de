#include "assign/lane_table.hpp"

#include <algorithm>

namespace ifvs::assignment {
namespace {

constexpr std::size_t most_entries = 20'000'000;  // of items times lanes, which take 8 bytes each

}  // namespace

std::optional<LaneTable> LaneTable::make(const Block& block, const Deadline& deadline) {
  LaneTable table(block);
  const Occupancy fixed = Occupancy::of_fixed(block);

  // An item may have the lanes of a pool that are free all along it.
  const auto count_lanes = [&](const Item& item, const Place& place) -> Index {
    const bool is_unit = std::ranges::all_of(item.uses, [](const Use& use) { return use.demand == 1; });
    if (item.is_fixed || !is_unit || item.cost_of(place) > item.weight) return 0;
    const Demand most = item.uses.empty() ? 1 : block.size();
    return static_cast<Index>(std::clamp<Demand>(fixed.spare_room(item, place.resource) + 1, 0, most));
  };
  std::vector<Index> lanes(block.instance->pools(), 0);
  std::size_t total = 0;
  for (const Item& item : block.items) {
    for (const Place& place : item.places) {
      const Index more = std::max(count_lanes(item, place), lanes[place.resource]) - lanes[place.resource];
      lanes[place.resource] += more;
      total += more;
    }
    if (total * block.size() > most_entries || deadline.passed_after(fixed.take_work())) return std::nullopt;
  }
  for (Index pool = 0; pool < lanes.size(); ++pool) {
    table.pool_of_.insert(table.pool_of_.end(), lanes[pool], pool);
    table.first_lane_.push_back(table.lanes());
    table.is_always_used_.push_back(fixed.is_used(pool));
  }
  table.cost_.assign(total * block.size(), std::numeric_limits<float>::infinity());
  table.lanes_for_.resize(block.size());
  for (std::size_t i = 0; i < block.size(); ++i) {
    const Item& item = block.items[i];
    for (const Place& place : item.places) {
      const Index first = table.first_lane_[place.resource];
      for (Index lane = first, past = first + count_lanes(item, place); lane < past; ++lane) {
        table.lanes_for_[i].push_back(lane);
        table.cost_[i * total + lane] = static_cast<float>(item.cost_of(place));
      }
    }
    if (deadline.passed_after(fixed.take_work() + total)) return std::nullopt;
  }
  return table;
}

}  // namespace ifvs::assignment
