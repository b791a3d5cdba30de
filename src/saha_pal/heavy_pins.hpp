// The paper has no pins, so each is given a weight that no answer would give up.
//
// A removed pin could always come back in place of all the unpinned intervals that it meets, so one more than their
// weight is enough, and keeps the numbers near the size of the input's.
#pragma once

#include <ifvs/solve.hpp>
#include <optional>

#include "network/sorted_problem.hpp"

namespace ifvs {

// The pins must fit. Nothing if weights of well over 64 bits leave no room to make them heavy enough.
[[nodiscard]] std::optional<Solution> solve_saha_pal_with_pins(const SortedProblem& problem, const Options& options);

}  // namespace ifvs
