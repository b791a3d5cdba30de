// Decides whether a graph is an interval graph, with evidence either way.
//
// A graph is an interval graph exactly when it has neither a chordless cycle nor an asteroidal triple (Lekkerkerker
// and Boland). A model or a cycle takes O(n + m log d) time, where d is the highest degree, and a triple takes
// O((n + m) log n). Nothing recurses.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <ifvs/graph.hpp>
#include <ifvs/intervals.hpp>
#include <vector>

namespace ifvs {

// The narrowest class that holds a graph.
enum class GraphClass : std::uint8_t { interval, chordal, other };

// Only the evidence for the graph's own class is set.
struct Recognition {
  GraphClass graph_class = GraphClass::interval;

  // Interval: one for each vertex, of weight 1. Two overlap exactly when their vertices are adjacent. No end equals a
  // start, so they may be read as closed or as half-open.
  std::vector<Interval> model = {};

  // Chordal: between any two of these runs a path that avoids the third and its neighbours.
  std::array<Vertex, 3> asteroidal_triple = {};

  // Other: four or more vertices in order round a cycle, with no other edge among them.
  std::vector<Vertex> chordless_cycle = {};
};

// Loops and double edges are ignored, and a directed graph is InvalidInput. The evidence has passed evidence_holds().
// `progress` is as in Options.
[[nodiscard]] Recognition recognize(const Graph& graph, const std::function<bool(double)>& progress = nullptr);

// Checks the evidence against the definitions, with no code in common with recognize().
[[nodiscard]] bool evidence_holds(const Graph& graph, const Recognition& recognition);

}  // namespace ifvs
