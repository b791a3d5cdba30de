// The points that matter when a limit is more than one cap.
//
// A cap can fall inside an interval, so each change of a limit is a point, as each start is. A floor binds where
// intervals have just ended, so for a cover those places are points too:
//
//     a  ------------              point 0: a starts       2: the floor changes
//     b      --------------              1: b starts       3: a has ended
//        0   1   2   3     4       a covers 0 to 2, and b covers 1 to 3
//
// Groups follow one another. O(n log n) time, and O(log n) more for each change that lies in some interval of a group.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "model/schedule.hpp"
#include "network/sort_rows.hpp"

namespace ifvs {

// Lies in the points, or the cliques, from `from` up to, but not including, `to`.
struct Arc {
  Index from;
  Index to;
};

struct Points {
  // A point where a limit begins to hold.
  struct Change {
    Index point;
    Anchor anchor;  // Anchor::start if it is only the start of an interval after a gap
    std::size_t line;
    Coordinate at;
    std::int64_t limit;  // as given, where the one for each point is cut to a number of lanes
  };

  Buffer<Arc> span;     // by position
  Buffer<Index> limit;  // by point
  std::vector<Change> changes;

  // Null if the limit does not change there.
  [[nodiscard]] const Change* change_at(Index point) const;
};

// `reach` is the timeline's. Throws NoLimit.
template <class Key>
[[nodiscard]] Points make_points(const SortRequest& request, const SortedRows<Key>& rows, std::span<const Index> reach,
                                 const Schedule<Sum>& schedule, bool with_ends);

}  // namespace ifvs
