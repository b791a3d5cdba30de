// Proposes multipliers for cuts without a linear program: each in turn is set to what raises the bound most, given the
// others. That stops short of the best, but is enough for small problems, which then need no HiGHS.
#pragma once

#include <cstdint>
#include <span>

#include "lp/cut.hpp"
#include "lp/linear_program.hpp"

namespace ifvs::lp {

enum class Decision : std::uint8_t { open, removed, kept };

// An open element's value is 1 if the multipliers charge it its whole cost, and else 0.
[[nodiscard]] Relaxed ascend_duals(std::span<const double> cost, std::span<const Cut> cuts,
                                   std::span<const Decision> decisions);

}  // namespace ifvs::lp
