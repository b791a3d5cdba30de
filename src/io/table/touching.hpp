#pragma once

#include <ifvs/intervals.hpp>

namespace ifvs::io {

// Does some interval end just where another of its group starts? Only then does the kind of ends join or part two.
[[nodiscard]] bool some_end_touches_a_start(const Intervals& intervals);

}  // namespace ifvs::io
