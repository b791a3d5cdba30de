#include "assign/layout.hpp"

#include <utility>

namespace ifvs::assignment {

Layout::Layout(const LaneTable& table, const Answer& answer)
    : table_(&table),
      slots_(table.lanes()),
      users_(table.lanes(), 0),
      lane_of_(table.items(), no_index),
      next_lane_(table.items(), no_index) {
  for (Index item = 0; item < table.items(); ++item) {
    if (answer[item] == no_index) continue;
    for (auto [lane, past] = table.lanes_of_pool(answer[item]); lane < past && lane_of_[item] == no_index; ++lane) {
      if (table.allows(item, lane) && is_free(item, lane)) put(item, lane);
    }
  }
}

Answer Layout::answer() const {
  Answer answer(lane_of_.size(), no_index);
  for (Index i = 0; i < answer.size(); ++i) {
    const Item& item = table_->block().items[i];
    if (item.is_fixed) answer[i] = item.home;
    if (lane_of_[i] != no_index) answer[i] = table_->pool_of(lane_of_[i]);
  }
  return answer;
}

void Layout::put(Index item, Index lane) {
  std::vector<Slot>& slots = slots_[lane];
  for (const Use& use : table_->block().items[item].uses)
    slots.insert(first_ending_after(slots, use.from), {use.from, use.to, item});
  lane_of_[item] = lane;
  ++users_[lane];
}

void Layout::take_out(Index item) {
  const Index lane = std::exchange(lane_of_[item], no_index);
  std::vector<Slot>& slots = slots_[lane];
  for (const Use& use : table_->block().items[item].uses) slots.erase(first_ending_after(slots, use.from));
  --users_[lane];
}

std::vector<Index> Layout::overlapped(Index item, Index lane) const {
  std::vector<Index> items;
  for_each_overlapped(item, lane, [&](Index other) {
    items.push_back(other);
    return true;
  });
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

std::vector<Index> Layout::items_in(Index lane) const {
  std::vector<Index> items;
  for (const Slot& slot : slots_[lane]) {
    if (slot.from == table_->block().items[slot.item].uses.front().from) items.push_back(slot.item);
  }
  for (Index item = 0; items.size() < users_[lane]; ++item) {
    if (lane_of_[item] == lane && table_->block().items[item].uses.empty()) items.push_back(item);
  }
  return items;
}

std::span<const Index> Layout::find_chain(Index item, Index other_lane) {
  constexpr std::size_t longest_chain = 64;
  for (const Index each : chain_) next_lane_[each] = no_index;
  chain_.assign(1, item);
  next_lane_[item] = other_lane;
  for (std::size_t link = 0; link < chain_.size(); ++link) {
    const Index freed = lane_of_[chain_[link]];
    const bool may_swap = for_each_overlapped(chain_[link], next_lane_[chain_[link]], [&](Index other) {
      if (next_lane_[other] != no_index) return true;
      next_lane_[other] = freed;
      chain_.push_back(other);
      return table_->allows(other, freed) && chain_.size() <= longest_chain;
    });
    if (!may_swap) return {};
  }
  return chain_;
}

void Layout::swap_chain(std::span<const Index> chain) {
  for (const Index item : chain) take_out(item);
  for (const Index item : chain) put(item, next_lane_[item]);
}

}  // namespace ifvs::assignment
