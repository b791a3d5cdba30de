// Finds points that a point anywhere else implies, where split_into_blocks() compares only neighbours.
//
// Items that meet every week have the same clashes every week, so a term's points come down to about those of one.
#pragma once

#include "base/deadline.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

// Gives room for all to each point that another implies: one with no more room, and at least its demand from each of
// its items. The feasible choices stay the same. It leaves a very large packing as it is.
void relax_implied_points(Packing& packing, const Deadline& deadline);

}  // namespace ifvs::search
