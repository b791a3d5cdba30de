// Takes all the pools of a block for one, which is a flow. That gives a bound, and a set of items to keep.
//
// If the pools differ only in their costs, as when rooms are alike but guests have been told theirs, the whole set
// fits: in the order of their starts, each item finds a free pool.
#pragma once

#include <optional>

#include "assign/pairs.hpp"

namespace ifvs::assignment {

struct MergedOptimum {
  Sum bound;
  std::vector<bool> is_kept;
  std::vector<PoolPrice> prices;  // that prove the bound, unless they would be too many
};

// `least_cost` is what each item costs at least. Nothing if an item is linked or has a demand.
[[nodiscard]] std::optional<MergedOptimum> solve_as_one_pool(const Block& block, std::span<const Sum> least_cost,
                                                             const Deadline& deadline);

// Places the kept items in that order. Each stays where `plan` has it if that is free, or else takes the pool where it
// costs least and upsets the plan least.
[[nodiscard]] Answer place_in_order(const Block& block, const std::vector<bool>& is_kept, const Answer& plan,
                                    const Deadline& deadline);

}  // namespace ifvs::assignment
