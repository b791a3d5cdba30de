// The maximal cliques of a chordal graph, joined in a forest so that the cliques of any one vertex form a subtree.
//
// Lexicographic breadth-first search (Rose, Tarjan and Lueker) ranks the vertices. The graph is chordal exactly when
// the earlier neighbours of each vertex form a clique, and then the search meets the maximal cliques one at a time.
// Each is a separator, which it shares with its parent, followed by newcomers of consecutive ranks:
//
//     0---1                 clique    separator   newcomers   parent
//     | / |                   0                   0 1 2
//     2---3---4               1       1 2         3           0
//                             2       3           4           1
//
// Everything here speaks of ranks, which keeps neighbours close in memory however the input was numbered.
#pragma once

#include <cstddef>
#include <ifvs/graph.hpp>
#include <span>
#include <variant>
#include <vector>

#include "base/index.hpp"
#include "base/progress.hpp"

namespace ifvs::graph {

using Rank = Index;
using Clique = Index;

// Consecutive cliques from a root on. Parents come before children, so they are the cliques of an induced subgraph.
struct CliqueRange {
  Clique begin = 0;
  Clique end = 0;

  [[nodiscard]] Index size() const { return end - begin; }
};

struct CliqueTree {
  std::vector<Vertex> vertex;  // by rank
  std::vector<Clique> home;    // by rank: the first clique that holds it

  // By clique, with one more at the end.
  std::vector<Rank> first_newcomer;
  std::vector<std::size_t> first_member;
  std::vector<Rank> all_members;

  // By rank, with one more at the end.
  std::vector<std::size_t> first_visit;
  std::vector<Clique> all_visits;

  [[nodiscard]] Clique size() const { return static_cast<Clique>(first_member.size() - 1); }

  // Ascending.
  [[nodiscard]] std::span<const Rank> members(Clique c) const {
    return std::span(all_members).subspan(first_member[c], first_member[c + 1] - first_member[c]);
  }

  [[nodiscard]] std::span<const Rank> newcomers(Clique c) const {
    return members(c).last(first_newcomer[c + 1] - first_newcomer[c]);
  }

  [[nodiscard]] std::span<const Rank> separator(Clique c) const {
    return members(c).first(members(c).size() - newcomers(c).size());
  }

  // The first clique that holds all of the separator; no_index for a root.
  [[nodiscard]] Clique parent(Clique c) const { return separator(c).empty() ? no_index : home[separator(c).back()]; }

  // The cliques that hold a vertex, other than its home, ascending.
  [[nodiscard]] std::span<const Clique> visits(Rank r) const {
    return std::span(all_visits).subspan(first_visit[r], first_visit[r + 1] - first_visit[r]);
  }

  [[nodiscard]] std::vector<CliqueRange> components() const;
};

// Proof that there is no clique tree: a path a - middle - b that can be closed into a chordless cycle.
struct CycleWitness {
  Vertex a = 0;
  Vertex middle = 0;
  Vertex b = 0;
};

// Searches from vertex 0, and reports `share` of the progress.
[[nodiscard]] std::variant<CliqueTree, CycleWitness> find_clique_tree(const Graph& graph, Progress& progress,
                                                                      double share);

}  // namespace ifvs::graph
