// Makes a packing smaller, and splits it into blocks that can be solved independently.
//
// An item that is too large for some point alone is left. A point goes if all its items fit, or if another point
// implies it. An item that has no point left is taken. What still shares a point, or an item, is one block.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "search/packing.hpp"

namespace ifvs::search {

enum class Fate : std::uint8_t { open, taken, left };

// Its items are in the order of their first points, and each fits alone.
struct Block : Packing {
  std::vector<Index> item_of;  // in the packing that it came from
  std::vector<Index> point_of;
  Demand demand_unit = 1;  // its demands and rooms were divided by this, and its weights by the next
  Sum weight_unit = 1;

  // Is it a flow: one use for each item, and every demand 1?
  [[nodiscard]] bool is_flow() const;

  // Its own part of a choice for the packing that it came from.
  [[nodiscard]] Choice read(const Choice& outer) const;
  void write_back(const Choice& own, Choice& outer) const;
};

struct Blocks {
  Choice taken;  // the items that are in no block, and are taken
  std::vector<Block> blocks;
};

// Nothing if the items that `fates` takes do not fit. O(n) time, but for very long uses.
[[nodiscard]] std::optional<Blocks> split_into_blocks(const Packing& packing, std::vector<Fate> fates);

}  // namespace ifvs::search
