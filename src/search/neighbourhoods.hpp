// Large neighbourhood search: most items keep their fates, and the rest are decided again by a sweep.
#pragma once

#include <cstdint>

#include "base/deadline.hpp"
#include "search/packing.hpp"

namespace ifvs::search {

// One pass over the block, which returns a choice that weighs no less. Each level doubles the size of the parts that
// are decided together, and the width of their sweeps.
[[nodiscard]] Choice improve_in_parts(const Packing& block, const Choice& taken, int level, std::uint64_t seed,
                                      const Deadline& deadline);

}  // namespace ifvs::search
