// Meet in the middle, for a block of few items: exact, in a time that does not depend on the numbers.
//
// The items are parted in two halves, and a table has a bit for each pair of their subsets. The heaviest pair that is
// left is the optimum, if it fits. If not, the point that it overloads most strikes out every pair that overloads that
// point, in one pass over the table. For 26 items the table has 8 MB, and a pass takes about a millisecond.
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

inline constexpr Index most_items_in_halves = 26;

// An optimum; or nothing, if the time runs out.
[[nodiscard]] std::optional<Choice> solve_in_halves(const Packing& block, const Deadline& deadline);

}  // namespace ifvs::search
