// Estimates the linear relaxation of a packing of any size, in two streaming passes a round.
//
// The method is the primal-dual hybrid gradient with diagonal steps (Pock and Chambolle, 2011), reflected and drawn
// towards its last restart as by Halpern (Lu and Yang, 2024). Products with the matrix are prefix sums, so a round
// takes O(n) time however long the uses are. Any prices give a true bound, so it may be stopped at any time.
#pragma once

#include <cstdint>
#include <vector>

#include "base/deadline.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

struct Relaxation {
  std::vector<double> fraction;  // of each item that is taken
  std::vector<double> price;     // by point
};

[[nodiscard]] inline std::uint64_t steps_of_a_round(const Packing& packing) {
  return 3 * (packing.uses.size() + packing.points());
}

// Improves on `start`, which may be empty.
[[nodiscard]] Relaxation estimate_relaxation(const Packing& packing, Relaxation start, int rounds,
                                             const Deadline& deadline);

}  // namespace ifvs::search
