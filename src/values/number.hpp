// Numbers as people write them: 12, -0.5, 1.5e+07, 1,250.50, 1.250,50, 1 250, 1'250, $12.
#pragma once

#include <cstdint>
#include <string_view>

#include "values/value.hpp"

namespace ifvs {

enum class DecimalMark : std::uint8_t { point, comma };

// The other mark may separate thousands, in proper groups only. A mantissa from a cell with a fraction or an exponent
// has no trailing zeros, so 99825.0 is a whole number.
[[nodiscard]] Value parse_number(std::string_view cell, DecimalMark mark);

// The same, with a currency's sign or code allowed before or after.
[[nodiscard]] Value parse_amount(std::string_view cell, DecimalMark mark);

}  // namespace ifvs
