// A greedy answer for a whole instance, and the bound that needs no prices.
#pragma once

#include <vector>

#include "assign/occupancy.hpp"

namespace ifvs::assignment {

struct FirstAnswer {
  Answer answer;
  std::vector<Sum> least_cost;  // of each item, if only the fixed ones were there
};

// Fixed items go first, then those that must be kept, then those that have a home. Throws NoAssignment if the fixed
// ones clash, or leave no place for one that must be kept.
[[nodiscard]] FirstAnswer find_first_answer(const Instance& instance, const Deadline& deadline);

// No fewer pools can hold the greatest load.
[[nodiscard]] Index fewest_pools_for_peak(const Instance& instance);

// For items that must be kept but are not: these, and the others over their points that must be.
[[nodiscard]] std::vector<std::size_t> intervals_in_conflict(const Block& block, const Answer& answer);

}  // namespace ifvs::assignment
