// Simulated annealing. A move puts back a removed vertex, and removes others so that no cycle is left. There are two
// ways to find those others, in order_moves.hpp and forest_moves.hpp.
#pragma once

#include <cstdint>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

enum class Moves : std::uint8_t { in_order, in_forest };  // the second is for undirected graphs

// The lightest answer met from a feasible start, after looking at about `work` edges.
[[nodiscard]] Removal anneal(const Piece& graph, const Removal& start, Moves moves, std::uint64_t work,
                             std::uint64_t seed, const Deadline& deadline);

}  // namespace ifvs::fvs
