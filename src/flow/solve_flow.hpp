// The default solver: stretches, a network for each, its blocks, and a method for each block.
#pragma once

#include <functional>
#include <ifvs/solve.hpp>

#include "base/buffer.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {

using ProgressCallback = std::function<bool(double)>;

// Both functions throw PinsExceedCap.
[[nodiscard]] Solution solve_flow(const SortedProblem& problem, const ProgressCallback& on_progress);

// A solution laid out along the timeline, so that each stretch can read and revise its own part. For a cover,
// "kept" and "removed" are the flow's and not the user's: see SortedProblem::is_removed.
struct SortedSolution {
  Buffer<bool> kept;       // by position
  Buffer<Sum> price;       // by point; only those of the network's cliques have one
  Sum removed_weight = 0;  // as solved, before any revision
};

// The same answer, for an analysis. The limits may be the problem's own, shifted.
[[nodiscard]] SortedSolution solve_by_position(const SortedProblem& problem, const Limits& limits,
                                               const ProgressCallback& on_progress);

}  // namespace ifvs
