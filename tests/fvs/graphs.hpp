// Small graphs of every kind, and feedback vertex sets by their definition.
#pragma once

#include <cstdint>
#include <ifvs/graph.hpp>
#include <vector>

#include "fvs/piece.hpp"
#include "support/brute_force.hpp"

namespace ifvs::test {

struct SmallGraph {
  GraphKind kind = GraphKind::simple;
  std::vector<Sum> weight;
  std::vector<Edge> edges;  // a simple graph has no repeats

  [[nodiscard]] Graph graph() const { return {weight.size(), edges, kind}; }
  [[nodiscard]] fvs::Piece piece() const;  // it must have no loops

  [[nodiscard]] bool is_acyclic_without(Subset removed) const;
  [[nodiscard]] Sum weight_of(Subset removed) const;
  [[nodiscard]] std::vector<Subset> feedback_sets() const;
  [[nodiscard]] Sum least_weight() const;
};

// The kind, the density and the weights vary with the seed: equal, 0 to 3, spread, or of 100 bits and nearly equal.
[[nodiscard]] SmallGraph random_small_graph(std::uint64_t seed, Vertex size);

[[nodiscard]] SmallGraph to_small_graph(const fvs::Piece& piece);
[[nodiscard]] Subset subset_of_removal(const fvs::Removal& removed);

}  // namespace ifvs::test
