#include "assign/ejection.hpp"

#include <utility>

namespace ifvs::assignment {
namespace {

// These were tuned on the shift-minimisation instances of Smet, and of Fages and Lapègue.
constexpr Index most_turns_barred = 10;
constexpr int swaps_in_a_turn = 10;
constexpr std::uint64_t weight_of_a_point = 10;
constexpr int exchanges_tried = 3;

constexpr std::uint64_t steps_in_a_lane = 8;

}  // namespace

Ejection::Ejection(const LaneTable& table, const Answer& start, const std::vector<bool>& is_wanted,
                   std::vector<bool> is_open, Manner manner, std::uint64_t seed)
    : table_(table),
      manner_(manner),
      layout_(table, start),
      is_open_(std::move(is_open)),
      random_(seed),
      weight_(table.items(), 1),
      last_lane_(table.items(), no_index),
      barred_until_(table.items(), 0) {
  for (Index item = 0; item < table.items(); ++item) {
    for (const Use& use : table.block().items[item].uses) {
      if (manner == Manner::cautious) weight_[item] += weight_of_a_point * (use.to - use.from);
    }
    const Index lane = layout_.lane_of(item);
    if (lane != no_index && (!is_wanted[item] || !this->is_open(lane))) layout_.take_out(item);
    if (is_wanted[item] && layout_.lane_of(item) == no_index && !table.lanes_for(item).empty())
      left_over_.push_back(item);
  }
}

bool Ejection::run(std::uint64_t steps, const Deadline& deadline) {
  for (const std::uint64_t until = deadline.steps() + steps; !left_over_.empty(); ++turn_) {
    if (deadline.passed_after(std::exchange(work_, 1)) || deadline.steps() >= until) return false;
    std::swap(left_over_[random_.below(left_over_.size())], left_over_.back());
    const Index item = left_over_.back();
    left_over_.pop_back();
    place(item);
    swap_chains();
  }
  return true;
}

void Ejection::displace(Index item) {
  last_lane_[item] = layout_.lane_of(item);
  barred_until_[item] = turn_ + 2 + random_.below(most_turns_barred);
  layout_.take_out(item);
  left_over_.push_back(item);
}

void Ejection::place(Index item) {
  Target best;
  find_open_lane(item, best);
  if (best.displaced > 0) find_exchange(item, best);
  const bool waits = best.lane == no_index || (manner_ == Manner::cautious && best.displaced > weight_[item]);
  if (waits || (manner_ == Manner::bold && best.displaced > 0)) ++weight_[item];
  if (waits) return left_over_.push_back(item);
  if (best.closed_lane != no_index) exchange(best.closed_lane, best.lane);
  for (const Index other : layout_.overlapped(item, best.lane)) displace(other);
  layout_.put(item, best.lane);
}

void Ejection::find_open_lane(Index item, Target& best) {
  const std::span<const Index> lanes = table_.lanes_for(item);
  work_ += steps_in_a_lane * lanes.size() * table_.block().items[item].uses.size();
  for (std::size_t tried = 0, at = random_.below(lanes.size()); tried < lanes.size() && best.displaced > 0; ++tried) {
    const Index lane = lanes[at];
    at = at + 1 == lanes.size() ? 0 : at + 1;
    if (!is_open(lane) || (lane == last_lane_[item] && turn_ < barred_until_[item])) continue;
    std::uint64_t displaced = 0;
    layout_.for_each_overlapped(item, lane,
                                [&](Index other) { return (displaced += weight_[other]) < best.displaced; });
    if (displaced < best.displaced) best = {lane, displaced};
  }
}

bool Ejection::may_be_exchanged(Index lane) const {
  const Index pool = table_.pool_of(lane);
  return table_.lanes_of_pool(pool) == std::pair(lane, lane + 1) && !table_.is_always_used(pool);
}

// Could a closed lane take the item, and all but a few of those of an open one?
void Ejection::find_exchange(Index item, Target& best) {
  for (int tried = 0; tried < exchanges_tried; ++tried) {
    const Index opened = random_.one_of(table_.lanes_for(item));
    if (is_open(opened)) continue;
    for (Index lane = 0; lane < table_.lanes(); ++lane) {
      if (!is_open(lane) || !may_be_exchanged(lane)) continue;
      work_ += steps_in_a_lane;
      std::uint64_t displaced = 0;
      const auto add = [&](Index other, bool is_displaced) {
        return (displaced += is_displaced ? weight_[other] : 0) < best.displaced;
      };
      if (layout_.for_each_in(lane, [&](Index other) { return add(other, !table_.allows(other, opened)); }) &&
          layout_.for_each_overlapped(item, lane,
                                      [&](Index other) { return add(other, table_.allows(other, opened)); }))
        best = {opened, displaced, lane};
    }
  }
}

void Ejection::exchange(Index closed_lane, Index opened_lane) {
  is_open_[table_.pool_of(closed_lane)] = false;
  is_open_[table_.pool_of(opened_lane)] = true;
  for (const Index item : layout_.items_in(closed_lane)) {
    if (table_.allows(item, opened_lane)) {
      layout_.take_out(item);
      layout_.put(item, opened_lane);
    } else {
      displace(item);
    }
  }
}

void Ejection::swap_chains() {
  for (int swap = 0; swap < swaps_in_a_turn; ++swap) {
    const Index item = random_.below(table_.items());
    if (layout_.lane_of(item) == no_index) continue;
    const Index lane = random_.one_of(table_.lanes_for(item));
    if (lane == layout_.lane_of(item) || !is_open(lane)) continue;
    const std::span<const Index> chain = layout_.find_chain(item, lane);
    work_ += steps_in_a_lane * (2 + 4 * chain.size()) * table_.block().items[item].uses.size();
    layout_.swap_chain(chain);
  }
}

bool Ejection::close_a_pool() {
  std::vector<double> load(is_open_.size(), 0);
  for (Index item = 0; item < table_.items(); ++item) {
    if (layout_.lane_of(item) != no_index)
      load[table_.pool_of(layout_.lane_of(item))] += static_cast<double>(weight_[item]);
  }
  Index lightest = no_index;
  for (Index pool = 0; pool < load.size(); ++pool) {
    load[pool] *= 1 + random_.fraction();
    if (is_open_[pool] && !table_.is_always_used(pool) && (lightest == no_index || load[pool] < load[lightest]))
      lightest = pool;
  }
  if (lightest == no_index) return false;
  is_open_[lightest] = false;
  for (auto [lane, past] = table_.lanes_of_pool(lightest); lane < past; ++lane) {
    for (const Index item : layout_.items_in(lane)) displace(item);
  }
  if (manner_ == Manner::bold) std::ranges::fill(weight_, 1);
  work_ += table_.items() + table_.lanes();
  return true;
}

}  // namespace ifvs::assignment
