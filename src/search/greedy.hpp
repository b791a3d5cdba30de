// Turns any preference into an answer that is feasible, and to which no item can be added.
#pragma once

#include <span>
#include <vector>

#include "search/packing.hpp"

namespace ifvs::search {

// The items, from the highest merit down.
[[nodiscard]] std::vector<Index> order_by(std::span<const double> merit);

// By weight for each unit of area.
[[nodiscard]] std::vector<Index> order_by_density(const Packing& packing);

// Takes each item in turn if it fits: first those that are `preferred`, if any are, and then the rest.
[[nodiscard]] Choice take_greedily(const Packing& packing, std::span<const Index> order, const Choice& preferred = {});

}  // namespace ifvs::search
