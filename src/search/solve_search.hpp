// The solver for intervals with demands or links: a packing, its blocks, and for each a flow or a search.
#pragma once

#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>

namespace ifvs {

// For solve() or cover(), as the options ask.
[[nodiscard]] Solution solve_search(const Intervals& intervals, const Options& options);

}  // namespace ifvs
