// Moves on an ordering: Galinier, Lemamou and Bouzidi (2013) for directed graphs, and Qin and Zhou (2014) for
// undirected.
//
// The kept vertices stand in an order that shows them to have no cycle (see ranks.hpp). A vertex enters beside one of
// its neighbours, and evicts those that then break the order. That costs only its degree, but may evict needlessly.
#pragma once

#include <algorithm>
#include <limits>
#include <span>
#include <vector>

#include "fvs/move.hpp"
#include "fvs/ranks.hpp"

namespace ifvs::fvs {

class OrderMoves {
 public:
  OrderMoves(const Piece& graph, std::span<const double> weight, const Removal& start)
      : graph_(graph), weight_(weight), rank_(graph.size(), no_rank), parent_(graph.size(), no_index) {
    for (Rank rank = 0; const Vertex v : order_kept(graph, start)) insert(v, rank += spacing);
  }

  // False if the move is off.
  bool plan(Move& move) {
    const bool before = (move.random & 1) != 0;
    const std::size_t edges = graph_.out[move.entering].size();
    move.work += graph_.is_directed ? (edges + graph_.in[move.entering].size()) / 2 : edges;
    return graph_.is_directed ? plan_directed(move, before) : plan_undirected(move, before);
  }

  void make(Move& move) {
    for (const Vertex v : move.evicted) {
      rank_[v] = no_rank;
      if (graph_.is_directed) continue;
      move.work += graph_.out[v].size() / 4;
      for (const Vertex u : graph_.out[v]) {
        if (parent_[u] == v) parent_[u] = no_index;
      }
    }
    insert(move.entering, place_);
    if (++made_ % (4 * std::uint64_t{graph_.size()}) == 0) spread_ranks();
  }

 private:
  using Rank = std::int64_t;
  static constexpr Rank no_rank = std::numeric_limits<Rank>::max();  // of a removed vertex
  static constexpr Rank spacing = Rank{1} << 30;

  // Just after the last vertex with an arc to it, or just before the first that it has an arc to.
  bool plan_directed(Move& move, bool before) {
    const Rank sign = before ? -1 : 1;
    Rank place = -(Rank{1} << 62);
    for (const Vertex u : (before ? graph_.out : graph_.in)[move.entering]) {
      if (rank_[u] != no_rank) place = std::max(place, sign * rank_[u] + 1);
    }
    place_ = sign * place;
    return std::ranges::all_of((before ? graph_.in : graph_.out)[move.entering], [&](Vertex u) {
      return rank_[u] == no_rank || sign * rank_[u] > place || move.evict(u, weight_[u]);
    });
  }

  // Just after its first neighbour, or just before. A later neighbour gets it as a parent, so goes if it has one
  // already.
  bool plan_undirected(Move& move, bool before) {
    const std::span<const Vertex> around = graph_.out[move.entering];
    const Vertex first = std::ranges::min(around, {}, [this](Vertex u) { return rank_[u]; });
    place_ = rank_[first] == no_rank ? 0 : rank_[first] + (before && parent_[first] == no_index ? -1 : 1);
    for (std::size_t i = 0; i < around.size(); ++i) {
      const Vertex u = around[i];
      if (rank_[u] == no_rank) continue;
      const bool is_double = i + 1 < around.size() && around[i + 1] == u;
      const bool breaks_order = u != first && (parent_[u] != no_index || rank_[u] <= place_);
      if ((is_double || breaks_order) && !move.evict(u, weight_[u])) return false;
      i += std::size_t{is_double};
    }
    return true;
  }

  void insert(Vertex v, Rank rank) {
    rank_[v] = rank;
    if (graph_.is_directed) return;
    parent_[v] = no_index;
    for (const Vertex u : graph_.out[v]) {
      if (rank_[u] < rank) parent_[v] = u;
      if (rank_[u] > rank && rank_[u] != no_rank) parent_[u] = v;
    }
  }

  // Repeated moves use up the room between ranks.
  void spread_ranks() {
    std::vector<std::pair<Rank, Vertex>> kept;
    for (Vertex v = 0; v < graph_.size(); ++v) {
      if (rank_[v] != no_rank) kept.emplace_back(rank_[v], v);
    }
    std::ranges::sort(kept);
    for (Rank rank = 0; const auto& [old, v] : kept) rank_[v] = rank += spacing;
  }

  const Piece& graph_;
  std::span<const double> weight_;
  std::vector<Rank> rank_;
  std::vector<Vertex> parent_;  // if undirected: the one earlier neighbour
  Rank place_ = 0;              // of the move that was planned last
  std::uint64_t made_ = 0;
};

}  // namespace ifvs::fvs
