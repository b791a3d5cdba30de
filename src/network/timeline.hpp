// Puts intervals in start order, after which coordinates, groups and the kind of ends are never needed again.
//
// Overlap only rises at a start, so the starts are the only points that matter. Number them 0, 1, 2... in order; the
// interval at position p then covers the points from p up to, but not including, reach[p]:
//
//     position 0   ---------         reach 3
//              1     ---             reach 2
//              2          -------    reach 4
//              3              ---    reach 4
//
// Groups follow one another. Equal starts go by input index; every interval over one of them reaches past the last.
//
// That is all for one cap. Caps that vary, and floors, need more points: see points.hpp.
#pragma once

#include <cstddef>
#include <ifvs/intervals.hpp>
#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "network/points.hpp"

namespace ifvs {

struct Timeline {
  Buffer<Index> order;    // the input index at each position; empty intervals, which cover no point, come last
  Buffer<Index> reach;    // for all but the empty intervals
  Buffer<bool> pinned{};  // by position; empty if no interval is
  Points points{};        // empty under one cap

  [[nodiscard]] bool has_points() const { return points.span.size() > 0; }
  [[nodiscard]] Index point_count() const {
    return static_cast<Index>(has_points() ? points.limit.size() : reach.size());
  }

  // The points that the interval at this position covers.
  [[nodiscard]] Arc span(Index position) const {
    return has_points() ? points.span[position] : Arc{position, reach[position]};
  }

  // Of the intervals from this position on.
  [[nodiscard]] Index first_point(Index position) const {
    return position < reach.size() ? span(position).from : point_count();
  }

  [[nodiscard]] std::span<const Index> empty_intervals() const { return order.span().subspan(reach.size()); }
};

// One sort and n searches: O(n log n) time. It can be cancelled, but reports no progress. If `weights` is given, it
// receives the 64-bit weight at each position, for less than it would cost to look them up afterwards.
[[nodiscard]] Timeline make_timeline(const Intervals& intervals, const Options& options, const InputStats& stats,
                                     const Limits& limits, Buffer<Weight>* weights = nullptr);

// A run of positions that no interval enters or leaves.
struct Stretch {
  Index begin = 0;
  Index end = 0;

  [[nodiscard]] Index size() const { return end - begin; }
};

// Cuts the timeline into stretches of a few thousand intervals where it can. Each is then solved from start to finish
// by one thread, in its cache.
[[nodiscard]] std::vector<Stretch> cut_into_stretches(const Timeline& timeline);

}  // namespace ifvs
