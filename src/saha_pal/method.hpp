// Method::saha_pal: SMFVS if the weights are equal and MWFVS if not, with the answer put back in the input's terms.
#pragma once

#include <ifvs/solve.hpp>

#include "model/validate.hpp"

namespace ifvs {

// Throws InvalidInput unless the cap is 2.
[[nodiscard]] Solution solve_saha_pal(const Intervals& intervals, const Options& options, const InputStats& stats);

}  // namespace ifvs
