// Dynamic programming over a tree decomposition of an undirected graph: exact, and quick if the width is small.
//
// Each step eliminates a vertex, and leaves a table on its remaining neighbours. A state says which of them are removed
// and which of the others are connected through what is eliminated, with the least weight that this takes there. A
// state is dropped if another is no heavier and connects less, or is no heavier even after one more removal.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "fvs/elimination.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

inline constexpr std::size_t widest_decomposition = 23;

// An optimum; or nothing, if that takes more than so many states in all, or the time runs out.
[[nodiscard]] std::optional<Removal> solve_over_decomposition(const Piece& graph, const Elimination& elimination,
                                                              std::size_t most_states, const Deadline& deadline);

}  // namespace ifvs::fvs
