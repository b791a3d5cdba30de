// The items near the trouble in an answer, such as around one new booking in a year of others.
//
// Leaving the other items out of the question can only make it cheaper. So what these alone must pay above their least
// costs, every answer must, and prices for them prove a bound for the whole block.
#pragma once

#include <span>
#include <vector>

#include "assign/instance.hpp"

namespace ifvs::assignment {

// Those that pay more than their least cost, and all that a chain of so many overlaps joins to one of them. It is all
// items if those are not much fewer. Fixed items are never among them.
[[nodiscard]] std::vector<Index> find_focus(const Block& block, const Answer& answer, std::span<const Sum> least_cost,
                                            unsigned overlaps);

}  // namespace ifvs::assignment
