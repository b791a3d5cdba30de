// Section 2: from users' intervals to the sorted, distinct endpoints that the paper assumes.
#include <algorithm>
#include <compare>
#include <ifvs/saha_pal.hpp>
#include <tuple>

#include "base/index.hpp"
#include "model/validate.hpp"

namespace ifvs::saha_pal {
namespace {

struct Endpoint {
  Group group;
  Coordinate at;
  Index interval;

  std::strong_ordering operator<=>(const Endpoint&) const = default;
};

std::vector<Endpoint> sorted_right_endpoints(const Intervals& intervals, Ends ends) {
  std::vector<Endpoint> b;
  b.reserve(intervals.size);
  for (Index i = 0; i < intervals.size; ++i) {
    const bool empty = ends == Ends::half_open && intervals.start[i] == intervals.end[i];
    if (!empty) b.push_back({.group = intervals.group[i], .at = intervals.end[i], .interval = i});
  }
  std::ranges::sort(b);
  return b;
}

}  // namespace

Graph normalize(const Intervals& intervals, Ends ends) {
  std::ignore = validate(intervals, {});
  const std::vector<Endpoint> b = sorted_right_endpoints(intervals, ends);

  // A start goes before the ends that it touches if they are closed, and after them if not.
  const Index tie_break = ends == Ends::closed ? 0 : no_index;
  Graph graph;
  for (const Endpoint& end : b) {
    const Endpoint start{.group = end.group, .at = intervals.start[end.interval], .interval = tie_break};
    graph.interval.push_back(end.interval);
    graph.l.push_back(static_cast<Vertex>(std::ranges::lower_bound(b, start) - b.begin()));
    graph.weight.push_back(intervals.weight_of(end.interval));
  }
  return graph;
}

}  // namespace ifvs::saha_pal
