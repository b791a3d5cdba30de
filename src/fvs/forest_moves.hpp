// Moves on the kept forest itself, for undirected graphs.
//
// From each neighbour of the entering vertex, a walk goes towards the root. One that meets an earlier walk has closed a
// cycle, and evicts a vertex of its own path. So a move can swap with any vertex of a cycle, and seldom evicts
// needlessly, but it costs the depth of the trees.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "fvs/move.hpp"
#include "fvs/ranks.hpp"

namespace ifvs::fvs {

class ForestMoves {
 public:
  ForestMoves(const Piece& graph, std::span<const double> weight, const Removal& start)
      : graph_(graph), weight_(weight), nodes_(graph.size()) {
    for (const Vertex v : order_kept(graph, start)) attach(v);
  }

  // False if the move is off.
  bool plan(Move& move) {
    const std::span<const Vertex> around = graph_.out[move.entering];
    walked_ += 2;
    std::size_t i = move.random % around.size();
    for (std::size_t left = around.size(); left > 0; --left, i = i + 1 < around.size() ? i + 1 : 0) {
      ++move.work;
      if (nodes_[around[i]].is_kept && !walk_from(around[i], move)) return false;
    }
    return true;
  }

  void make(Move& move) {
    for (const Vertex v : move.evicted) {
      nodes_[v] = {};
      move.work += graph_.out[v].size() / 4;
      for (const Vertex u : graph_.out[v]) {
        if (nodes_[u].parent == v) nodes_[u].parent = no_index;
      }
    }
    move.work += attach(move.entering) / 4;
  }

 private:
  struct Node {
    std::uint64_t mark = 0;  // walked_ once a walk of this move has passed, and one more once it is evicted
    Vertex parent = no_index;
    bool is_kept = false;
  };

  bool walk_from(Vertex v, Move& move) {
    path_.clear();
    for (; v != no_index && nodes_[v].mark < walked_; v = nodes_[v].parent) {
      nodes_[v].mark = walked_;
      path_.push_back(v);
    }
    move.work += path_.size();
    if (v == no_index || nodes_[v].mark > walked_) return true;

    path_.push_back(v);
    const Vertex victim = choose_victim(move.random);
    nodes_[victim].mark = walked_ + 1;
    // What lies above it is no longer connected to the walk that marked it.
    const Vertex end = victim == v ? no_index : v;
    for (Vertex u = nodes_[victim].parent; u != end && u != no_index && nodes_[u].mark == walked_; u = nodes_[u].parent)
      nodes_[u].mark = 0;
    return move.evict(victim, weight_[victim]);
  }

  // The better of two at random, by weight for each edge.
  [[nodiscard]] Vertex choose_victim(std::uint64_t& random) const {
    random = random * 6364136223846793005U + 1442695040888963407U;  // Knuth's MMIX
    const Vertex a = path_[(random >> 48) * path_.size() >> 16];
    const Vertex b = path_[(random >> 32 & 0xFFFF) * path_.size() >> 16];
    const auto degree = [this](Vertex v) { return static_cast<double>(graph_.out[v].size()); };
    return weight_[a] * degree(b) <= weight_[b] * degree(a) ? a : b;
  }

  // It hangs from one neighbour, and the trees of the others are turned to hang from it. Returns how many edges turned.
  std::size_t attach(Vertex v) {
    std::size_t turned = 0;
    nodes_[v].is_kept = true;
    for (const Vertex u : graph_.out[v]) {
      if (!nodes_[u].is_kept) continue;
      if (nodes_[v].parent == no_index && (nodes_[u].parent != no_index || walked_ == 0)) {
        nodes_[v].parent = u;
        continue;
      }
      for (Vertex above = v, next = u; next != no_index; ++turned)
        above = std::exchange(next, std::exchange(nodes_[next].parent, above));
    }
    return turned;
  }

  const Piece& graph_;
  std::span<const double> weight_;
  std::vector<Node> nodes_;
  std::vector<Vertex> path_;
  std::uint64_t walked_ = 0;
};

}  // namespace ifvs::fvs
