// The lower bound that prices prove where there are demands or links. verify.hpp has the formula.
#pragma once

#include <cstddef>
#include <ifvs/solve.hpp>
#include <optional>
#include <vector>

#include "verify/events.hpp"

namespace ifvs::checker {

// For each interval, the first that is linked to it, which may be itself.
[[nodiscard]] std::vector<std::size_t> first_of_links(const Intervals& intervals);

// The pins must be feasible. Nothing if 128 bits cannot hold the sums.
[[nodiscard]] std::optional<Sum> price_bound(const Intervals& intervals, const Options& options,
                                             const std::vector<Event>& events, const std::vector<PointPrice>& prices,
                                             Sum price_scale);

}  // namespace ifvs::checker
