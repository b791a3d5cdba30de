#include "search/blocks.hpp"

#include <algorithm>
#include <numeric>

#include "base/disjoint_sets.hpp"
#include "base/gcd.hpp"
#include "search/free_room.hpp"

namespace ifvs::search {
namespace {

class Splitter {
 public:
  Splitter(const Packing& packing, std::vector<Fate> fates)
      : packing_(packing), fates_(std::move(fates)), room_(load_of(Fate::taken)) {
    std::ranges::transform(packing.room, room_, room_.begin(), std::minus());
  }

  std::optional<Blocks> split() {
    if (std::ranges::any_of(room_, [](Demand room) { return room < 0; })) return std::nullopt;
    leave_oversized();
    find_binding_points();
    Blocks split{.taken = Choice(packing_.items()), .blocks = {}};
    const std::vector<Index> items = open_items_in_order();
    std::ranges::transform(fates_, split.taken.begin(), [](Fate fate) { return std::uint8_t{fate == Fate::taken}; });
    fill(split.blocks, items);
    return split;
  }

 private:
  [[nodiscard]] std::vector<Demand> load_of(Fate fate) const {
    return packing_.load([&](Index item) { return fates_[item] == fate; });
  }

  void leave_oversized() {
    const FreeRoom free(room_);
    for (Index item = 0; item < packing_.items(); ++item) {
      if (fates_[item] == Fate::open && !free.fits(packing_.uses_of(item))) fates_[item] = Fate::left;
    }
  }

  // As drop_implied_cliques does for counts: a sweep each way, with the most load that the points passed would allow.
  void find_binding_points() {
    std::vector<Demand> starting(room_.size() + 1, 0);
    std::vector<Demand> ending(room_.size() + 1, 0);
    for (Index item = 0; item < packing_.items(); ++item) {
      if (fates_[item] != Fate::open) continue;
      Use last{0, 0, 0};
      for (const Use& use : packing_.uses_of(item)) {
        const Demand going_on = last.to == use.from ? std::min(last.demand, use.demand) : 0;
        ending[use.from] -= going_on;
        starting[use.from] += use.demand - going_on;
        ending[use.to] += use.demand;
        last = use;
      }
    }
    const std::vector<Demand> load = load_of(Fate::open);
    std::vector<bool> binds(room_.size());
    Demand implied = 0;
    for (std::size_t p = room_.size(); p-- > 0;) {
      implied = std::min(implied + ending[p + 1], load[p]);
      binds[p] = room_[p] < implied;
      implied = std::min(implied, room_[p]);
    }
    implied = 0;
    before_.assign(room_.size() + 1, 0);
    for (Index p = 0; p < room_.size(); ++p) {
      implied = std::min(implied + starting[p], load[p]);
      if (binds[p] && room_[p] < implied) {
        binding_.push_back(p);
        implied = room_[p];
      }
      before_[p + 1] = static_cast<Index>(binding_.size());
    }
  }

  // Visits the item's uses of binding points, by their numbers among those.
  template <class Visit>
  void for_each_use(Index item, const Visit& visit) const {
    for (const Use& use : packing_.uses_of(item)) {
      if (before_[use.from] < before_[use.to]) visit(Use{before_[use.from], before_[use.to], use.demand});
    }
  }

  // By a counting sort on their first points. Those that have none are taken.
  std::vector<Index> open_items_in_order() {
    first_point_.assign(packing_.items(), no_index);
    std::vector<Index> place(binding_.size() + 1, 0);
    for (Index item = 0; item < packing_.items(); ++item) {
      if (fates_[item] != Fate::open) continue;
      for_each_use(item, [&](Use use) { first_point_[item] = std::min(first_point_[item], use.from); });
      if (first_point_[item] == no_index) {
        fates_[item] = Fate::taken;
      } else {
        ++place[first_point_[item] + 1];
      }
    }
    std::partial_sum(place.begin(), place.end(), place.begin());
    std::vector<Index> items(place.back());
    for (Index item = 0; item < packing_.items(); ++item) {
      if (fates_[item] == Fate::open) items[place[first_point_[item]]++] = item;
    }
    return items;
  }

  [[nodiscard]] DisjointSets connect_points(std::span<const Index> items) const {
    DisjointSets sets(binding_.size());
    std::vector<Index> reach(binding_.size(), 0);
    for (const Index item : items) {
      for_each_use(item, [&](Use use) {
        reach[use.from] = std::max(reach[use.from], use.to);
        sets.unite(first_point_[item], use.from);
      });
    }
    for (Index p = 1, farthest = 0; p < binding_.size(); ++p) {
      farthest = std::max(farthest, reach[p - 1]);
      if (farthest > p) sets.unite(p - 1, p);
    }
    return sets;
  }

  void fill(std::vector<Block>& blocks, std::span<const Index> items) const {
    DisjointSets sets = connect_points(items);
    std::vector<Index> block_of(binding_.size());
    std::vector<Index> own_number(binding_.size());
    for (Index p = 0; p < binding_.size(); ++p) {
      block_of[p] = sets.find(p) == p ? static_cast<Index>(blocks.size()) : block_of[sets.find(p)];
      Block& block = block_of[p] == blocks.size() ? blocks.emplace_back() : blocks[block_of[p]];
      own_number[p] = block.points();
      block.room.push_back(room_[binding_[p]]);
      block.point_of.push_back(binding_[p]);
    }
    for (const Index item : items) {
      Block& block = blocks[block_of[first_point_[item]]];
      for_each_use(item, [&](Use use) {
        block.add_use({own_number[use.from], own_number[use.to - 1] + 1, use.demand});
      });
      block.end_item(packing_.weight[item]);
      block.item_of.push_back(item);
    }
    std::ranges::for_each(blocks, divide_by_units);
  }

  static void divide_by_units(Block& block) {
    Demand demand = 0;
    for (const Use& use : block.uses) demand = greatest_common_divisor(demand, use.demand);
    if (demand > 1) {
      block.demand_unit = demand;
      for (Use& use : block.uses) use.demand /= demand;
      for (Demand& room : block.room) room /= demand;
    }
    const Sum weight = std::accumulate(block.weight.begin(), block.weight.end(), Sum{0}, greatest_common_divisor<Sum>);
    if (weight > 1) {
      block.weight_unit = weight;
      for (Sum& each : block.weight) each /= weight;
    }
  }

  const Packing& packing_;
  std::vector<Fate> fates_;
  std::vector<Demand> room_;
  std::vector<Index> binding_;
  std::vector<Index> before_;       // how many binding points lie before each point
  std::vector<Index> first_point_;  // by item, among the binding points
};

}  // namespace

bool Block::is_flow() const {
  return uses.size() == items() && std::ranges::all_of(uses, [](const Use& use) { return use.demand == 1; });
}

Choice Block::read(const Choice& outer) const {
  Choice own(items());
  std::ranges::transform(item_of, own.begin(), [&](Index item) { return outer[item]; });
  return own;
}

void Block::write_back(const Choice& own, Choice& outer) const {
  for (Index item = 0; item < items(); ++item) outer[item_of[item]] = own[item];
}

std::optional<Blocks> split_into_blocks(const Packing& packing, std::vector<Fate> fates) {
  return Splitter(packing, std::move(fates)).split();
}

}  // namespace ifvs::search
