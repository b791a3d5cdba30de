// Lower bounds that need no linear program, for pieces of any size.
#pragma once

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

// For a connected undirected graph. Removing a vertex lowers the number of independent cycles, m - n + 1, by its degree
// less one at most. This is the cheapest way to bring that to 0, if a vertex could go in part.
[[nodiscard]] Sum bound_by_degrees(const Piece& graph);

// Takes short cycles greedily, and charges each the weight that its lightest vertex has left.
[[nodiscard]] Sum bound_by_packing_cycles(const Piece& graph, const Deadline& deadline);

}  // namespace ifvs::fvs
