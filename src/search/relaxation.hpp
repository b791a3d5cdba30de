// A packing as a linear program. It needs LinearProgram::is_available().
#pragma once

#include <optional>

#include "base/deadline.hpp"
#include "search/packing.hpp"
#include "search/primal_dual.hpp"

namespace ifvs::search {

// Nothing if the time ran out.
[[nodiscard]] std::optional<Relaxation> solve_relaxation(const Packing& packing, const Deadline& deadline);

}  // namespace ifvs::search
