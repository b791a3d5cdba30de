// Packings to search, and their optima by definition.
#pragma once

#include <cstdint>
#include <vector>

#include "search/blocks.hpp"

namespace ifvs::search {

// Some items have two uses. Weights and demands may be far finer than any tolerance.
[[nodiscard]] Packing random_packing(std::uint64_t seed, Index items, Index points);

// Made to defeat a tolerance. Each item lies over all the points. Its demands are near multiples of a large unit, its
// weight is nearly in proportion to them, and each room is within 1 of a sum of demands. The seed varies the unit, and
// the weights from 10^3 to 10^18.
[[nodiscard]] Packing near_equal_ratios(std::uint64_t seed, Index items, Index points);

[[nodiscard]] bool fits(const Packing& packing, const Choice& taken);
[[nodiscard]] Sum heaviest_by_brute_force(const Packing& packing);
[[nodiscard]] std::vector<Block> blocks_of(const Packing& packing);

}  // namespace ifvs::search
