// Names the timeline's points as a certificate does: by an interval or a period that begins or is over there.
#pragma once

#include <ifvs/solve.hpp>

#include "base/buffer.hpp"
#include "network/timeline.hpp"

namespace ifvs {

class PointNames {
 public:
  PointNames(const Timeline& timeline, Stretch stretch)
      : timeline_(timeline), stretch_(stretch), first_(timeline.first_point(stretch.begin)), started_(stretch.begin) {
    if (!timeline.has_points()) return;
    ended_.reset(timeline.first_point(stretch.end) - first_ + 1);
    for (Index p = stretch.begin; p < stretch.end; ++p) ended_[timeline.span(p).to - first_] = p;
  }

  // The points must be asked for in ascending order.
  [[nodiscard]] PointPrice name(Index point, Sum amount) {
    while (started_ + 1 < stretch_.end && timeline_.span(started_ + 1).from <= point) ++started_;
    const Index latest = timeline_.order[started_];
    if (timeline_.span(started_).from == point) return {latest, Anchor::start, 0, amount};
    if (const Points::Change* const change = timeline_.points.change_at(point))
      return {latest, change->anchor, change->line, amount};
    return {timeline_.order[ended_[point - first_]], Anchor::after_end, 0, amount};
  }

 private:
  const Timeline& timeline_;
  Stretch stretch_;
  Index first_;
  Index started_;        // the last position that starts by the last point asked for
  Buffer<Index> ended_;  // a position that is over, for each point that has one
};

}  // namespace ifvs
