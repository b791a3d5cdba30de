// Every aim of an assignment as one whole number to minimise. Each unit outweighs all that the ones below add up to:
//
//     penalty   for leaving out an interval that must be kept
//     opening   for using a resource, if the fewest are sought
//     scale     for a unit of the user's cost
//     1         for a move, if moves have no cost of their own
#pragma once

#include <cstddef>
#include <ifvs/assign.hpp>

namespace ifvs::assignment {

struct Objective {
  // Throws InvalidInput if the numbers are not valid, or would not fit.
  Objective(const Intervals& intervals, const Resources& resources);

  // These two are powers of ten, so that prices stay decimal.
  Sum scale = 1;
  Sum opening = 0;
  Sum penalty = 0;

  // No sum of costs is larger.
  Sum ceiling = 0;

  // Of the bound that the user is told.
  [[nodiscard]] Sum unit() const { return opening > 0 ? opening : scale; }

  [[nodiscard]] Sum move_cost(const Resources& resources, std::size_t interval) const {
    if (resources.current_of(interval) == no_resource) return 0;
    return resources.move_cost.empty() ? 1 : resources.move_cost[interval] * scale;
  }
};

}  // namespace ifvs::assignment
