// An order in which to eliminate the vertices of an undirected graph, which is a tree decomposition of it.
//
// Eliminating a vertex joins all its remaining neighbours to each other. The most that any has is the order's width.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

struct Elimination {
  std::vector<Vertex> order;
  std::size_t width = 0;
  double cost = 0;  // about how many states dynamic programming over it meets
};

// Each time takes a vertex that adds the fewest edges; the seed breaks ties. Nothing if it passes `widest`, or takes
// more than so many steps.
[[nodiscard]] std::optional<Elimination> eliminate_by_least_fill(const Piece& graph, std::size_t widest,
                                                                 std::uint64_t seed, std::uint64_t most_steps,
                                                                 const Deadline& deadline);

}  // namespace ifvs::fvs
