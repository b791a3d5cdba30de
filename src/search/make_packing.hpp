// From intervals with demands and links to a packing, whose points are the timeline's.
#pragma once

#include <vector>

#include "network/sorted_problem.hpp"
#include "search/blocks.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

struct PackedProblem {
  Packing packing;
  std::vector<Index> item_at;  // by position
  std::vector<Fate> fates;     // as the pins decide them
  Demand peak_load = 0;
};

// `sorted` is of the same intervals, without their demands and links. Throws PinsExceedCap.
[[nodiscard]] PackedProblem make_packing(const Intervals& intervals, const SortedProblem& sorted,
                                         const Options& options);

}  // namespace ifvs::search
