// The unsigned number inside a cell, which numbers, amounts and durations share.
#pragma once

#include <string_view>

#include "base/text_cursor.hpp"
#include "values/number.hpp"
#include "values/value.hpp"

namespace ifvs {

inline constexpr std::string_view not_a_number = "is not a number";

constexpr char symbol_of(DecimalMark mark) { return mark == DecimalMark::point ? '.' : ','; }

// Digits, thousands separators, a fraction and an exponent, for as far as they go.
[[nodiscard]] Value take_numeral(TextCursor& in, DecimalMark mark);

}  // namespace ifvs
