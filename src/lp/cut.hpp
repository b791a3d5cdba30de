// The problems of this folder ask for elements of least weight to remove, so that the rest is feasible. Removing more
// never makes it infeasible. A cut is an inequality, in whole numbers, that every feasible removal meets.
#pragma once

#include <cstdint>
#include <ifvs/intervals.hpp>
#include <span>
#include <utility>
#include <vector>

#include "base/deadline.hpp"
#include "base/index.hpp"

namespace ifvs::lp {

// For each element, whether it is removed.
using Removal = std::vector<std::uint8_t>;

// Stands in place of the weight of an element that must be kept. It is heavier than all others together, but is never
// added to anything, and a linear program never sees it.
inline constexpr Sum pinned = 2 * max_total_weight;

// All that may be removed.
[[nodiscard]] Removal all_but_pins(std::span<const Sum> weights);

// Throws std::logic_error if a pin is removed.
[[nodiscard]] Sum weight_of(std::span<const Sum> weights, const Removal& removed);

// How much of each element is removed, from 0 to 1.
using Fractions = std::span<const double>;

inline constexpr double least_violation = 1e-3;

// The coefficients of the removed elements add up to at least so much. They are positive, and their sum fits 63 bits.
struct Cut {
  std::vector<std::pair<Index, std::int64_t>> terms;  // ascending
  std::int64_t at_least = 1;
  Index origin = no_index;  // for its maker, to know it again

  [[nodiscard]] static Cut of(std::vector<Index> elements, std::int64_t at_least);

  // By how much x falls short.
  [[nodiscard]] double violation(Fractions x) const;

  // How far x is from meeting it.
  [[nodiscard]] double depth(Fractions x) const;
};

// A known cut by its index, less another unless that is no_index.
struct Difference {
  Index added;
  Index subtracted = no_index;
};

// These two derive cuts that x breaks from those that are known, whatever the problem.

// Sums of short cuts, halved and rounded. They close the gaps that odd cycles of constraints leave.
void find_parity_cuts(std::span<const Cut> known, Fractions x, const Deadline& deadline, std::vector<Cut>& cuts);

// Mixed-integer rounding of each difference. It closes the gaps that unequal coefficients leave.
void find_rounding_cuts(std::span<const Cut> known, std::span<const Difference> differences, Fractions x,
                        const Deadline& deadline, std::vector<Cut>& cuts);

}  // namespace ifvs::lp
