// Turns numbers and users' bytes into text that is safe to put in a page.
#pragma once

#include <cstddef>
#include <ifvs/intervals.hpp>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

#include "base/printable.hpp"

namespace ifvs::report {

// Of displayable text.
[[nodiscard]] std::string escape_markup(std::string_view text);

// Replaces each {{name}} in the pattern. What is put in is not searched again.
[[nodiscard]] std::string fill(std::string_view pattern,
                               std::initializer_list<std::pair<std::string_view, std::string_view>> values);

// units * 10^exponent exactly, such as "1,234.5", with at least `places` decimals. A long run of zeros is written as
// an exponent.
[[nodiscard]] std::string decimal(Sum units, int exponent = 0, int places = 0);

// "1 lane", "1,200 lanes".
[[nodiscard]] std::string counted(Sum count, std::string_view noun);

// Such as "12%" or "0.4%". It says 0% or 100% only when that is exact.
[[nodiscard]] std::string percent(Sum part, Sum whole);

}  // namespace ifvs::report
