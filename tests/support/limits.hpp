// Random caps and floors, and their definition, read one whole number at a time.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "support/brute_force.hpp"
#include "support/instances.hpp"

namespace ifvs::test {

[[nodiscard]] bool holds(std::optional<Coordinate> start, std::optional<Coordinate> end, Coordinate point, Ends ends);
[[nodiscard]] std::optional<std::int64_t> limit_by_definition(const Options& options, Group group, Coordinate point);
[[nodiscard]] Subset intervals_over(const Instance& instance, Group group, Coordinate point);

// Caps or floors that rise, fall and reach 0 inside intervals. Some have pins, a seed, or no default.
[[nodiscard]] Instance small_instance_with_limits(std::uint64_t seed);

// Some thousands of intervals in one group, from shallow to deep. Every point has a limit.
[[nodiscard]] Instance large_instance_with_limits(std::uint64_t seed);

[[nodiscard]] bool lacks_a_limit(const Instance& instance);

// Every subset whose removal meets the limits and spares the pins, ascending.
[[nodiscard]] std::vector<Subset> removals_within_limits(const Instance& instance);

}  // namespace ifvs::test
