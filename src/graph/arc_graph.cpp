#include <algorithm>
#include <ifvs/arcs.hpp>
#include <ifvs/error.hpp>
#include <numeric>
#include <string>

#include "base/index.hpp"

namespace ifvs {
namespace {

void check_arcs(std::size_t vertices, std::span<const WeightedArc> listed) {
  if (vertices > max_intervals || listed.size() > max_intervals - vertices)
    throw InvalidInput("more than " + std::to_string(max_intervals) + " vertices and arcs");
  Sum room = max_total_weight;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    const WeightedArc& arc = listed[i];
    if (std::max(arc.from, arc.to) >= vertices)
      throw InvalidInput("an end of arc " + std::to_string(i) + " is no vertex");
    if (arc.weight < 0) throw InvalidInput("arc " + std::to_string(i) + " has a negative weight");
    if (arc.weight > room) throw InvalidInput("the weights add up to more than 2^125");
    room -= arc.weight;
  }
}

// For each arc, the first that has the same ends.
std::vector<Index> first_listings(std::size_t vertices, std::span<const WeightedArc> listed, bool is_directed) {
  const auto ends = [&](Index i) {
    const WeightedArc& arc = listed[i];
    return is_directed || arc.from < arc.to ? Edge{arc.from, arc.to} : Edge{arc.to, arc.from};
  };
  std::vector<Index> place(vertices + 1, 0);
  for (Index i = 0; i < listed.size(); ++i) ++place[ends(i).u + 1];
  std::partial_sum(place.begin(), place.end(), place.begin());
  std::vector<Index> by_tail(listed.size());
  for (Index i = 0; i < listed.size(); ++i) by_tail[place[ends(i).u]++] = i;

  std::vector<Index> first(listed.size());
  std::vector<Edge> last_into(vertices, {no_index, no_index});  // its tail, and its index
  for (const Index i : by_tail) {
    const auto [tail, head] = ends(i);
    if (last_into[head].u != tail) last_into[head] = {tail, i};
    first[i] = last_into[head].v;
  }
  return first;
}

}  // namespace

ArcGraph::ArcGraph(std::size_t vertices, std::span<const WeightedArc> listed, GraphKind kind)
    : vertex_count_(vertices), kind_(kind) {
  check_arcs(vertices, listed);
  arc_of_ = first_listings(vertices, listed, is_directed());
  arcs_.reserve(listed.size());
  for (Index i = 0; i < listed.size(); ++i) {
    if (arc_of_[i] == i || kind == GraphKind::multigraph) {
      arc_of_[i] = static_cast<Index>(arcs_.size());
      arcs_.push_back(listed[i]);
    } else {
      arc_of_[i] = arc_of_[arc_of_[i]];
      WeightedArc& arc = arcs_[arc_of_[i]];
      arc.weight += listed[i].weight;
      arc.pinned = arc.pinned || listed[i].pinned;
    }
  }
}

bool ArcGraph::has_pins() const { return std::ranges::any_of(arcs_, &WeightedArc::pinned); }

Graph ArcGraph::without(std::span<const std::size_t> removed) const {
  std::vector<bool> is_removed(arcs_.size());
  for (const std::size_t i : removed) is_removed.at(i) = true;
  std::vector<Edge> edges;
  for (std::size_t i = 0; i < arcs_.size(); ++i) {
    if (!is_removed[i]) edges.push_back({arcs_[i].from, arcs_[i].to});
  }
  return {vertex_count_, edges, kind_};
}

}  // namespace ifvs
