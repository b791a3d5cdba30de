// Simulated annealing on lanes, for the costs of places and moves.
//
// An item that has a lane swaps a chain with another lane. One that has none takes a lane, and those that it displaces
// take a free one or are left out.
#pragma once

#include <cstdint>

#include "assign/lane_table.hpp"

namespace ifvs::assignment {

// The best answer of one cooling, which takes about so many steps. Openings are not counted.
[[nodiscard]] Answer anneal(const LaneTable& table, const Answer& start, std::uint64_t steps, std::uint64_t seed,
                            const Deadline& deadline);

}  // namespace ifvs::assignment
