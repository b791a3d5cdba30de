// The whole curve for equal weights, in O(n log peak) time.
//
// What the greedy sweep keeps at one cap, it keeps at every higher one. So a sweep at the middle cap splits the arcs in
// two: the kept ones alone settle the lower caps, and only take up room at the higher.
#pragma once

#include <span>

#include "base/index.hpp"
#include "network/network.hpp"

namespace ifvs {

// Sets removed[i] to the fewest arcs whose removal fits the network's rooms, each with i more lanes.
void count_removals(const Network& network, std::span<Sum> removed);

}  // namespace ifvs
