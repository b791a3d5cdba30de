#include "packings.hpp"

#include <algorithm>
#include <array>

#include "support/instances.hpp"

namespace ifvs::search {

Packing random_packing(std::uint64_t seed, Index items, Index points) {
  test::Random random(seed);
  const Demand size = seed % 5 == 0 ? Demand{1} << 40 : 1;
  const Sum base = seed % 3 == 0 ? Sum{1} << 90 : 0;
  Packing packing;
  for (Index p = 0; p < points; ++p) packing.room.push_back(random.between(10, 30) * size);
  for (Index item = 0; item < items; ++item) {
    for (auto from = static_cast<Index>(random.below(points)); from < points;) {
      const Index to = std::min(points, from + 1 + static_cast<Index>(random.below(5)));
      packing.add_use({from, to, random.between(1, 12) * size + random.between(0, size > 1 ? 1 : 0)});
      from = random.one_in(4) ? to + static_cast<Index>(random.below(3)) : points;
    }
    packing.end_item(base + random.between(0, 20));
  }
  return packing;
}

bool fits(const Packing& packing, const Choice& taken) {
  std::vector<Demand> room = packing.room;
  for (Index item = 0; item < packing.items(); ++item) {
    for (const Use& use : packing.uses_of(item)) {
      for (Index p = use.from; p < use.to; ++p) room[p] -= taken[item] * use.demand;
    }
  }
  return std::ranges::min(room) >= 0;
}

Sum heaviest_by_brute_force(const Packing& packing) {
  Sum best = 0;
  Choice taken(packing.items());
  for (std::uint32_t subset = 0; subset < 1U << packing.items(); ++subset) {
    for (Index item = 0; item < packing.items(); ++item) taken[item] = subset >> item & 1;
    if (packing.weight_of(taken) > best && fits(packing, taken)) best = packing.weight_of(taken);
  }
  return best;
}

std::vector<Block> blocks_of(const Packing& packing) {
  return split_into_blocks(packing, std::vector(packing.items(), Fate::open)).value_or(Blocks{}).blocks;
}

Packing near_equal_ratios(std::uint64_t seed, Index items, Index points) {
  test::Random random(seed);
  const Demand unit = std::array<Demand, 4>{1000, 1'000'000, 1'000'000'000, 10'000'000'000'000'000}[seed % 4];
  const Sum heaviest =
      std::array<Sum, 5>{1000, 7'000'000, 10'000'000'000, 100'000'000'000'000, 1'000'000'000'000'000'000}[seed % 5];
  Packing packing;
  packing.room.assign(points, 0);
  for (Index item = 0; item < items; ++item) {
    Sum demands = 0;
    for (Index p = 0; p < points; ++p) {
      const Demand demand = random.between(1, 14) * unit + random.between(0, 2000);
      packing.add_use({p, p + 1, demand});
      if (item % 2 == 0) packing.room[p] += demand;
      demands += demand;
    }
    packing.end_item(demands * heaviest / (Sum{14} * unit * points) + (seed % 3 == 0 ? random.between(0, 1) : 0));
  }
  for (Demand& room : packing.room) room += random.between(-1, 1);
  return packing;
}

}  // namespace ifvs::search
