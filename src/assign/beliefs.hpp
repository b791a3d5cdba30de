// Belief propagation, for a start from which ejection can place every item on few pools.
//
// Each lane sums over all the sets of items that it could hold, by the recurrence of the longest path with sums in
// place of maxima. That gives the odds that it holds an item. Each item then tells its lanes how much the others want
// it. A common price on using a lane steers their number to the target, and the items' preferences are sharpened a
// little at a time until nearly each has one lane.
#pragma once

#include <optional>

#include "assign/ejection.hpp"

namespace ifvs::assignment {

// An ejection that has placed every item, on about `target_pools` and at most `most_pools`. Nothing if it fails, items
// are linked, or the sums overflow. A higher level takes longer, and succeeds more often.
[[nodiscard]] std::optional<Ejection> eject_from_beliefs(const LaneTable& table, Index target_pools, Index most_pools,
                                                         unsigned level, const Deadline& deadline);

}  // namespace ifvs::assignment
