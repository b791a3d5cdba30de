// A packing as a linear program, and as an integer program. Both need LinearProgram::is_available().
#pragma once

#include <functional>
#include <optional>

#include "base/deadline.hpp"
#include "search/packing.hpp"
#include "search/primal_dual.hpp"

namespace ifvs::search {

// Nothing if the time ran out.
[[nodiscard]] std::optional<Relaxation> solve_relaxation(const Packing& packing, const Deadline& deadline);

// How many coefficients the integer program has.
[[nodiscard]] std::size_t integer_program_size(const Packing& packing);

// Tells of each choice that it finds, which may not quite fit, and of each true bound on the weight.
//
// Numbers that are finer than HiGHS's tolerances are first rounded, weights up and demands down. So its bound holds for
// the packing itself, though it may no longer be met.
void solve_integer_program(const Packing& packing, const Choice& start, const Deadline& deadline,
                           const std::function<void(const Choice&)>& on_choice,
                           const std::function<void(Sum)>& on_bound);

}  // namespace ifvs::search
