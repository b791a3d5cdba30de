#include <algorithm>
#include <ifvs/verify.hpp>
#include <ifvs/verify_graph.hpp>
#include <limits>
#include <tuple>
#include <utility>
#include <vector>

namespace ifvs {
namespace {

// What can be told from each lane alone.
template <class NeedsLane>
std::optional<std::string> fault_in_a_lane(std::size_t count, const Solution& solution, std::int64_t cap,
                                           const Wording& wording, const NeedsLane& needs_lane) {
  if (solution.lane.size() != count)
    return "it has " + std::to_string(solution.lane.size()) + " lanes in place of " + std::to_string(count);
  std::vector<bool> is_removed(count);
  for (const std::size_t i : solution.removed) is_removed.at(i) = true;
  for (std::size_t i = 0; i < count; ++i) {
    const Lane lane = solution.lane[i];
    if (is_removed[i] && lane != no_lane) return wording.interval(i) + " is removed, but has a lane";
    if (!is_removed[i] && lane == no_lane && needs_lane(i)) return wording.interval(i) + " is kept, but has no lane";
    if (std::cmp_greater(lane, cap)) return wording.interval(i) + " has a lane above the cap";
  }
  return std::nullopt;
}

std::int64_t most_lanes(const Options& options) {
  if (options.is_cover()) return std::numeric_limits<std::int64_t>::max();
  std::int64_t most = options.only_caps ? 0 : options.max_overlap;
  for (const Limit& cap : options.caps) most = std::max(most, cap.count);
  return most;
}

}  // namespace

std::optional<std::string> find_fault_in_lanes(const Intervals& intervals, const Solution& solution,
                                               const Options& options, const Wording& wording) {
  const std::vector<Lane>& lane = solution.lane;
  if (intervals.demand) {
    if (std::ranges::count(lane, no_lane) == std::ssize(lane)) return std::nullopt;
    return "it has lanes, which intervals with demands or weekdays cannot have";
  }
  const auto is_before_end = [&](Coordinate at, std::size_t i) {
    return options.ends == Ends::closed ? at <= intervals.end[i] : at < intervals.end[i];
  };
  const auto takes_room = [&](std::size_t i) { return is_before_end(intervals.start[i], i); };
  if (auto fault = fault_in_a_lane(intervals.size, solution, most_lanes(options), wording, takes_room)) return fault;

  std::vector<std::tuple<Group, Lane, Coordinate, std::size_t>> placed;
  for (std::size_t i = 0; i < intervals.size; ++i) {
    if (lane[i] != no_lane && takes_room(i)) placed.emplace_back(intervals.group[i], lane[i], intervals.start[i], i);
  }
  std::ranges::sort(placed);
  for (std::size_t next = 1; next < placed.size(); ++next) {
    const std::size_t before = std::get<std::size_t>(placed[next - 1]);
    const auto [group, its_lane, start, i] = placed[next];
    if (group == intervals.group[before] && its_lane == lane[before] && is_before_end(start, before))
      return wording.interval(before) + " and " + wording.interval(i) + " overlap, but share a lane";
  }
  return std::nullopt;
}

std::optional<std::string> find_fault_in_lanes(const Graph& graph, const Solution& solution, const Options& options,
                                               const Wording& wording) {
  const auto is_undirected = [&](std::size_t /*vertex*/) { return !graph.is_directed(); };
  const std::int64_t cap = graph.is_directed() ? 0 : options.max_overlap;
  if (auto fault = fault_in_a_lane(graph.vertex_count(), solution, cap, wording, is_undirected)) return fault;
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbours(u)) {
      if (solution.lane[u] != no_lane && solution.lane[u] == solution.lane[v])
        return wording.interval(u) + " and " + wording.interval(v) + " are adjacent, but share a lane";
    }
  }
  return std::nullopt;
}

}  // namespace ifvs
