// Solves the intervals that have just one pool to choose, which is the problem of solve() with a group for each pool.
#pragma once

#include <ifvs/assign.hpp>
#include <span>
#include <vector>

#include "assign/objective.hpp"
#include "assign/pools.hpp"

namespace ifvs::assignment {

// By pool, in the units of the Objective.
using PricesOfPools = std::vector<std::vector<PointPrice>>;

// May the interval go to the flow, if all that it competes with may?
[[nodiscard]] bool suits_a_flow(const Intervals& intervals, const Pools& pools, std::size_t interval);

struct FlowTotals {
  Sum cost = 0;
  Demand peak_overlap = 0;  // on any one pool
};

// Sets their resources, and adds to the unsuited and the prices. Throws NoAssignment.
FlowTotals solve_pool_flows(const Intervals& intervals, const Resources& resources, const Options& options,
                            const Objective& objective, const Pools& pools, std::span<const Index> chosen,
                            Assignment& answer, PricesOfPools& prices);

}  // namespace ifvs::assignment
