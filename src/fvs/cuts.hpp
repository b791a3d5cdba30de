// Inequalities that every feedback vertex set meets, and heuristics that find those which a fractional answer breaks.
#pragma once

#include <compare>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

// The coefficients of the removed vertices add up to at least so much.
struct Cut {
  std::vector<std::pair<Vertex, int>> terms;  // ascending
  int at_least = 1;

  [[nodiscard]] static Cut of(std::vector<Vertex> vertices, int at_least);

  // By how much x falls short.
  [[nodiscard]] double violation(std::span<const double> x) const;

  auto operator<=>(const Cut&) const = default;
};

// How much of each vertex is removed, from 0 to 1.
using Fractions = std::span<const double>;

inline constexpr double least_violation = 1e-3;

// A cycle loses a vertex. If any is violated, and there is time, some is found: by Dijkstra's algorithm.
void find_cycle_cuts(const Piece& graph, Fractions x, const Deadline& deadline, std::vector<Cut>& cuts);

// A clique keeps two vertices at most, and a clique of double edges one. They are grown greedily.
void find_clique_cuts(const Piece& graph, Fractions x, const Deadline& deadline, std::vector<Cut>& cuts);

// For undirected graphs: what is kept of any subgraph has fewer edges than vertices.
void find_density_cuts(const Piece& graph, Fractions x, std::uint64_t seed, std::vector<Cut>& cuts);

// Sums of known cuts, halved and rounded. They close the gaps that odd cycles of constraints leave.
void find_parity_cuts(std::span<const Cut> known, Fractions x, std::vector<Cut>& cuts);

}  // namespace ifvs::fvs
