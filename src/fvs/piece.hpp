// A graph as the search for feedback vertex sets holds it.
#pragma once

#include <cstdint>
#include <ifvs/graph.hpp>
#include <numeric>
#include <span>
#include <vector>

#include "base/index.hpp"
#include "lp/cut.hpp"

namespace ifvs::fvs {

using lp::Removal;

// Ascending lists of vertices, in one array.
class Adjacency {
 public:
  Adjacency() = default;
  Adjacency(std::vector<std::size_t> first, std::vector<Vertex> all) : first_(std::move(first)), all_(std::move(all)) {}

  [[nodiscard]] std::span<const Vertex> operator[](Vertex v) const {
    return {all_.data() + first_[v], all_.data() + first_[v + 1]};
  }
  [[nodiscard]] std::size_t total() const { return all_.size(); }

  void add(Vertex neighbour) { all_.push_back(neighbour); }
  void end_list() { first_.push_back(all_.size()); }

 private:
  std::vector<std::size_t> first_{0};
  std::vector<Vertex> all_;
};

// Lists each arc's tail at its head, which leaves the lists ascending.
template <class ForEachArc>
[[nodiscard]] Adjacency list_tails(std::size_t vertices, const ForEachArc& for_each_arc_from) {
  std::vector<std::size_t> next(vertices + 1, 0);
  for (Vertex v = 0; v < vertices; ++v) for_each_arc_from(v, [&](Vertex head) { ++next[head + 1]; });
  std::partial_sum(next.begin(), next.end(), next.begin());
  std::vector<std::size_t> first = next;
  std::vector<Vertex> tails(next.back());
  for (Vertex v = 0; v < vertices; ++v) for_each_arc_from(v, [&](Vertex head) { tails[next[head]++] = v; });
  return {std::move(first), std::move(tails)};
}

// It has no loops. If it is undirected, `in` is empty, and a double edge is listed twice at both ends.
struct Piece {
  bool is_directed = false;
  std::vector<Sum> weight;  // or lp::pinned. The pins alone have no cycle.
  Adjacency out;
  Adjacency in;
  std::vector<Vertex> outer;  // each vertex's number in the graph that the piece came from

  [[nodiscard]] Vertex size() const { return static_cast<Vertex>(weight.size()); }
  [[nodiscard]] bool is_pinned(Vertex v) const { return weight[v] == lp::pinned; }
  [[nodiscard]] Sum weight_of(const Removal& removed) const { return lp::weight_of(weight, removed); }
  [[nodiscard]] Sum total_weight() const { return weight_of(lp::all_but_pins(weight)); }

  // Does each vertex that may go stand for an arc, from one pin to another?
  [[nodiscard]] bool is_subdivided() const;

  // Do the two form a cycle by themselves?
  [[nodiscard]] bool are_doubly_joined(Vertex a, Vertex b) const;

  void write_back(const Removal& own, Removal& of_outer) const;
};

// The induced subgraphs on the vertices of each label from 0; those labelled no_index are left out.
[[nodiscard]] std::vector<Piece> split_by_label(const Piece& graph, std::span<const Index> label);

}  // namespace ifvs::fvs
