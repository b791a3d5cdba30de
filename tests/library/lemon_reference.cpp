// The textbook network: a node for every distinct endpoint, an arc of capacity 1 for every interval, and free arcs
// from each node to the next. The cheapest flow of k units, at costs of minus the weights, runs over the kept
// intervals.
#include "library/lemon_reference.hpp"

#include <lemon/network_simplex.h>
#include <lemon/static_graph.h>

#include <algorithm>
#include <stdexcept>
#include <utility>
#include <vector>

#include "library/checks.hpp"
#include "support/limits.hpp"

namespace ifvs::test {
namespace {

using Digraph = lemon::StaticDigraph;

struct FlowArc {
  int tail;
  int head;
  std::int64_t capacity;
  Sum cost;
};

// One field of the arcs, as a LEMON map.
template <class Value>
struct ArcField {
  const std::vector<FlowArc>* arcs;
  Value FlowArc::*field;

  Value operator[](Digraph::Arc arc) const { return (*arcs)[static_cast<std::size_t>(Digraph::index(arc))].*field; }
};

struct Supplies {
  const std::vector<std::int64_t>* supply;

  std::int64_t operator[](Digraph::Node node) const {
    return (*supply)[static_cast<std::size_t>(Digraph::index(node))];
  }
};

std::vector<FlowArc> make_arcs(const Instance& instance, const Axis& axis) {
  std::vector<FlowArc> arcs;
  for (int node = 0; std::cmp_less(node + 1, axis.size()); ++node) {
    arcs.push_back({node, node + 1, instance.options.max_overlap, 0});
  }
  for (const Interval& interval : instance.intervals) {
    const auto [begin, end] = axis.extent(interval);
    if (begin < end) arcs.push_back({static_cast<int>(begin), static_cast<int>(end), 1, -Sum{interval.weight}});
  }
  return arcs;
}

// The weight that the cheapest flow leaves out, of the arcs with a negative cost; or carries, of those with a positive.
Sum weight_lost(std::vector<FlowArc> arcs, const std::vector<std::int64_t>& supply) {
  std::sort(arcs.begin(), arcs.end(), [](const FlowArc& a, const FlowArc& b) { return a.tail < b.tail; });
  std::vector<std::pair<int, int>> ends;
  ends.reserve(arcs.size());
  for (const FlowArc& arc : arcs) ends.emplace_back(arc.tail, arc.head);
  Digraph graph;
  graph.build(static_cast<int>(supply.size()), ends.begin(), ends.end());

  lemon::NetworkSimplex<Digraph, std::int64_t, Sum> simplex(graph);
  simplex.upperMap(ArcField<std::int64_t>{&arcs, &FlowArc::capacity})
      .costMap(ArcField<Sum>{&arcs, &FlowArc::cost})
      .supplyMap(Supplies{&supply});
  if (simplex.run() != decltype(simplex)::OPTIMAL) throw std::logic_error("LEMON found no optimal flow");

  Sum lost = simplex.totalCost<Sum>();
  for (const FlowArc& arc : arcs) lost -= std::min<Sum>(arc.cost, 0);
  return lost;
}

}  // namespace

Sum lemon_removed_weight(const Instance& instance) {
  const Axis axis(instance);
  if (axis.size() < 2) return 0;
  std::vector<std::int64_t> supply(axis.size());
  supply.front() = instance.options.max_overlap;
  supply.back() = -supply.front();
  return weight_lost(make_arcs(instance, axis), supply);
}

// The flow over each point is its limit. Idle arcs make up what the kept intervals lack of a cap, and take back what
// they have beyond a floor.
Sum lemon_removed_weight_within_limits(const Instance& instance) {
  const bool is_cover = instance.options.is_cover();
  const int closed = int{instance.options.ends == Ends::closed};
  const auto nodes = static_cast<std::size_t>(std::ranges::max(instance.intervals, {}, &Interval::end).end + 2);
  std::vector<FlowArc> arcs;
  std::vector<std::int64_t> overlap(nodes);
  Sum total = 0;
  for (const auto& [start, end, weight, group, pinned] : instance.intervals) {
    if (start < end + closed)
      arcs.push_back(
          {static_cast<int>(start), static_cast<int>(end) + closed, 1, is_cover ? Sum{weight} : -Sum{weight}});
    for (Coordinate point = start; point < end + closed; ++point) ++overlap[static_cast<std::size_t>(point)];
    total += weight;
  }
  std::vector<std::int64_t> supply(nodes);
  for (std::size_t point = 0; point + 1 < nodes; ++point) {
    const auto node = static_cast<int>(point);
    const std::int64_t limit = std::min(limit_by_definition(instance.options, 0, node).value_or(0), overlap[point]);
    arcs.push_back({is_cover ? node + 1 : node, is_cover ? node : node + 1, overlap[point], 0});
    supply[point] += limit;
    supply[point + 1] -= limit;
  }
  return is_cover ? total - weight_lost(arcs, supply) : weight_lost(arcs, supply);
}

}  // namespace ifvs::test
