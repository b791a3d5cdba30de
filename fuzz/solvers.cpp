#include <algorithm>
#include <array>
#include <cstdint>
#include <ifvs/ifvs.hpp>
#include <span>
#include <utility>
#include <vector>

#include "targets.hpp"

namespace ifvs::fuzz {
namespace {

// A number from the first few bytes, which are used up.
std::uint64_t take(std::string_view& bytes, std::size_t count) {
  std::uint64_t value = 0;
  for (; count > 0 && !bytes.empty(); --count, bytes.remove_prefix(1)) {
    value = value << 8 | static_cast<unsigned char>(bytes.front());
  }
  return value;
}

// Each field takes from none to eight bytes: few for ties, or many for the whole 64-bit range.
std::vector<Interval> take_intervals(std::string_view bytes) {
  const std::size_t coordinate_bytes = take(bytes, 1) % 4 == 0 ? 8 : 1;
  const std::size_t weight_bytes = std::array<std::size_t, 4>{0, 1, 2, 8}[take(bytes, 1) % 4];
  const std::size_t group_bytes = std::array<std::size_t, 4>{0, 0, 1, 4}[take(bytes, 1) % 4];
  const std::size_t pin_bytes = take(bytes, 1) % 2;
  const auto coordinate = [&] { return static_cast<Coordinate>(take(bytes, coordinate_bytes)); };
  std::vector<Interval> intervals;
  while (!bytes.empty()) {
    const auto [start, end] = std::minmax({coordinate(), coordinate()});
    intervals.push_back({.start = start,
                         .end = end,
                         .weight = weight_bytes == 0 ? 1 : static_cast<Weight>(take(bytes, weight_bytes) >> 1),
                         .group = static_cast<Group>(take(bytes, group_bytes) >> 6),
                         .pinned = take(bytes, pin_bytes) > 240});
  }
  return intervals;
}

void solve_every_way(const std::vector<Interval>& intervals, Options options) {
  const Solution best = solve(intervals, options);
  expect(static_cast<bool>(verify(intervals, best, options)), "the tuned solver's answer verifies");

  const std::vector<CurvePoint> points = curve(intervals, options, options.max_overlap).points;
  expect(points.back().removed_weight == best.removed_weight, "the curve passes through the optimum");
  const Explanation explanation = explain(intervals, options);
  expect(std::includes(best.removed.begin(), best.removed.end(), explanation.always.begin(), explanation.always.end()),
         "what goes in every optimum goes in this one");

  if (options.max_overlap != 2) return;
  options.method = Method::saha_pal;
  expect(static_cast<bool>(verify(intervals, solve(intervals, options), options)), "the paper's answer verifies");
}

// The first few intervals serve as periods too.
void solve_with_limits(const std::vector<Interval>& intervals, Options options) {
  std::vector<Limit> lines;
  for (const Interval& period : std::span(intervals).first(std::min<std::size_t>(intervals.size(), 4))) {
    lines.push_back({.count = period.weight % 16, .start = period.start / 2, .end = period.end / 2});
    if (period.pinned) lines.back().group = period.group;
  }
  options.seed = intervals.size();
  Options of_cover = options;
  of_cover.min_overlap = options.max_overlap;
  of_cover.floors = lines;
  expect(static_cast<bool>(verify(intervals, cover(intervals, of_cover), of_cover)), "a cover verifies");
  options.caps = std::move(lines);
  expect(static_cast<bool>(verify(intervals, solve(intervals, options), options)), "an answer under caps verifies");
}

// The weights serve as demands and links too.
void search(const std::vector<Interval>& intervals, Options options) {
  const std::span<const Interval> few = std::span(intervals).first(std::min<std::size_t>(intervals.size(), 20));
  std::vector<Demand> demands(few.size());
  std::vector<Link> links(few.size());
  std::ranges::transform(few, demands.begin(), [](const Interval& each) { return (each.weight ^ each.end) & 15; });
  std::ranges::transform(few, links.begin(), [](const Interval& each) { return static_cast<Link>(each.start & 0x31); });
  Intervals view(few);
  view.demand = Column(demands.data());
  view.together = Column(links.data());
  if (intervals.size() % 2 == 1) options.min_overlap = options.max_overlap;
  const Solution best = options.is_cover() ? cover(view, options) : solve(view, options);
  const Verdict verdict = verify(view, best, options);
  expect(verdict && verdict.gap >= 0 && best.optimal,
         "a small search is feasible, proved, and within its prices' bound");
}

// The weights' bits serve as the places on three resources, and the starts as the current ones.
void place(const std::vector<Interval>& intervals, Ends ends) {
  const std::span<const Interval> few = std::span(intervals).first(std::min<std::size_t>(intervals.size(), 10));
  Resources resources{.size = 3, .fewest = intervals.size() % 4 == 0};
  for (const Interval& each : few) {
    std::vector<Place>& places = resources.allowed.emplace_back();
    for (Resource resource = 0; resource < resources.size; ++resource) {
      if ((each.weight >> resource & 1) != 0) places.push_back({resource, each.end & 3});
    }
    resources.current.push_back((each.start & 3) == 3 ? no_resource : static_cast<Resource>(each.start & 3));
  }
  try {
    const Assignment best = assign(few, resources, {.ends = ends});
    const AssignmentVerdict verdict = verify(few, resources, best, {.ends = ends});
    expect(verdict && verdict.gap >= 0 && best.optimal, "a small assignment is feasible, proved, and within its bound");
  } catch (const NoAssignment& refusal) {
    expect(refusal.reason() != NoAssignment::Reason::none_in_time, "a small assignment is settled");
  }
}

// The ends serve as the edges of a graph on nine vertices, and the first weights as theirs.
void break_cycles(const std::vector<Interval>& intervals, GraphKind kind) {
  constexpr Vertex size = 9;
  std::vector<Weight> weights(size, 1);
  std::vector<Edge> edges;
  for (const Interval& each : std::span(intervals).first(std::min<std::size_t>(intervals.size(), 60))) {
    if (edges.size() < size) weights[edges.size()] = each.weight;
    edges.push_back({static_cast<Vertex>(each.start) % size, static_cast<Vertex>(each.end) % size});
  }
  const Graph graph(size, edges, kind);
  GraphSolution best = solve_graph(graph, weights);
  add_proof(graph, weights, best);
  const GraphVerdict verdict = verify_graph(graph, weights, best);
  expect(verdict && verdict.gap >= 0 && best.optimal, "a small graph is solved, and within its proof's bound");
  for (unsigned subset = 0; subset < 1U << size; ++subset) {
    GraphSolution other;
    for (std::size_t v = 0; v < size; ++v) {
      if ((subset >> v & 1) == 0) continue;
      other.removed.push_back(v);
      other.removed_weight += weights[v];
    }
    expect(other.removed_weight >= best.removed_weight || !verify_graph(graph, weights, other),
           "no lighter set breaks the cycles");
  }
}

}  // namespace

void solvers(std::string_view bytes) {
  const auto cap = static_cast<std::int64_t>(take(bytes, 1));
  const Options options{.max_overlap = cap >= 128 ? 2 : cap,
                        .ends = take(bytes, 1) % 2 == 0 ? Ends::closed : Ends::half_open};
  try {
    const std::vector<Interval> intervals = take_intervals(bytes);
    break_cycles(intervals, static_cast<GraphKind>(cap % 3));
    place(intervals, options.ends);
    solve_every_way(intervals, options);
    solve_with_limits(intervals, options);
    search(intervals, options);
  } catch (const PinsExceedCap& refusal) {
    expect(refusal.demand() > refusal.cap(), "pins are refused only past the cap");
  }
}

}  // namespace ifvs::fuzz
