// The graph that the rules work on, with a queue of the vertices whose surroundings have changed.
#pragma once

#include <deque>
#include <memory_resource>
#include <optional>
#include <set>
#include <utility>
#include <vector>

#include "fvs/reduce.hpp"

namespace ifvs::fvs {

class ShrinkingGraph {
 public:
  using Neighbours = std::pmr::multiset<Vertex>;

  // What the rules decide goes into the kernel, under the graph's `outer` numbers.
  ShrinkingGraph(const Piece& graph, Kernel& kernel);

  [[nodiscard]] const Neighbours& out(Vertex v) const { return out_[v]; }
  [[nodiscard]] const Neighbours& in(Vertex v) const { return is_directed_ ? in_[v] : out_[v]; }
  [[nodiscard]] Sum weight(Vertex v) const { return weight_[v]; }
  [[nodiscard]] bool is_pinned(Vertex v) const { return weight_[v] == lp::pinned; }
  [[nodiscard]] bool was_subdivided() const { return was_subdivided_; }
  [[nodiscard]] bool are_doubly_joined(Vertex a, Vertex b) const;

  // Nothing once the queue is empty.
  [[nodiscard]] std::optional<Vertex> next_changed();

  // About how many it has taken since the last call, with the rules that were tried on it.
  [[nodiscard]] std::uint64_t take_steps() { return std::exchange(steps_, 0); }

  // Takes a vertex out of the graph, as kept or as removed.
  void keep(Vertex v);
  void remove(Vertex v);

  // For a vertex that is on no cycle but one with `other`, which is heavier: it goes unless `other` does.
  void fold_into(Vertex v, Vertex other);

  // A loop removes its vertex. An arc counts once, and an undirected edge twice at most.
  void join(Vertex from, Vertex to);

  // What is left, with the same `outer` numbers.
  [[nodiscard]] Piece remainder() const;

 private:
  void enqueue(Vertex v);

  const bool is_directed_;
  const bool was_subdivided_;
  const std::vector<Vertex>& outer_;
  Kernel& kernel_;
  std::pmr::unsynchronized_pool_resource memory_;
  // These live wholly in `memory_`, and go with it: to destroy them node by node would take longer than to build them.
  std::pmr::vector<Neighbours>& out_;
  std::pmr::vector<Neighbours>& in_;
  std::vector<Sum> weight_;
  std::vector<bool> is_gone_;
  std::vector<bool> is_queued_;
  std::deque<Vertex> queue_;
  mutable std::uint64_t steps_ = 0;
};

// Each applies the first rule that fits the vertex, if any does.
void apply_undirected_rules(ShrinkingGraph& graph, Vertex v);
void apply_directed_rules(ShrinkingGraph& graph, Vertex v);

// A directed graph without the arcs that lie only on cycles which hold a shorter one. Some may stay if the deadline
// passes.
[[nodiscard]] Piece without_needless_arcs(const Piece& graph, const Deadline& deadline);

}  // namespace ifvs::fvs
