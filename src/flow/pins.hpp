// Pinned intervals must be kept. The network gives them their lanes first, and leaves the rest to the others.
#pragma once

#include <ifvs/solve.hpp>

#include "base/index.hpp"
#include "network/sorted_problem.hpp"

namespace ifvs {

// How far all caps could fall before one is negative or too low for its pins. Throws PinsExceedCap if they need more
// than there are.
Index check_pins(const SortedProblem& problem, const Limits& limits);

// Where pins leave no room, a price may be as high as it likes. This lowers each to the heaviest removal: that much
// alone outweighs any removed interval over it, and a lower price asks less of the kept ones.
void lower_prices(const Intervals& intervals, Solution& solution);

}  // namespace ifvs
