// The optimum according to LEMON's network simplex, on a network that owes nothing to the library's.
#pragma once

#include "support/instances.hpp"

namespace ifvs::test {

[[nodiscard]] Sum lemon_removed_weight(const Instance& instance);

// For caps or floors, in one group with small coordinates: a node for every whole number.
[[nodiscard]] Sum lemon_removed_weight_within_limits(const Instance& instance);

}  // namespace ifvs::test
