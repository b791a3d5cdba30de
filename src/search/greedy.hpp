// Turns any preference into an answer that is feasible, and to which no item can be added.
#pragma once

#include <span>
#include <vector>

#include "base/deadline.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

// The items, from the highest merit down.
[[nodiscard]] std::vector<Index> order_by(std::span<const double> merit);

// By weight for each unit of area.
[[nodiscard]] std::vector<Index> order_by_density(const Packing& packing);

// Takes each item in turn if it fits: first those that are `preferred`, if any are, and then the rest.
[[nodiscard]] Choice take_greedily(const Packing& packing, std::span<const Index> order, const Choice& preferred = {});

// The same, for a first answer. Where the order is too long for the time that is left, the rest are taken as they lie
// in memory, which is several times as fast.
[[nodiscard]] Choice take_greedily_in_time(const Packing& packing, std::span<const Index> order,
                                           const Deadline& deadline);

}  // namespace ifvs::search
