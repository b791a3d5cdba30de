// Exact decimal numbers: 0.1 + 0.2 is 0.3.
#pragma once

#include <compare>
#include <cstdint>
#include <ifvs/intervals.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace ifvs {

// mantissa * 10^exponent. The same value has many spellings; comparisons go by value.
struct Decimal {
  Sum mantissa = 0;
  int exponent = 0;
};

[[nodiscard]] std::strong_ordering compare_across_exponents(const Decimal& a, const Decimal& b);

[[nodiscard]] inline std::strong_ordering operator<=>(const Decimal& a, const Decimal& b) {
  return a.exponent == b.exponent ? a.mantissa <=> b.mantissa : compare_across_exponents(a, b);
}
[[nodiscard]] bool operator==(const Decimal& a, const Decimal& b);

// These give nothing when 128 bits cannot hold the exact result.
[[nodiscard]] std::optional<Decimal> add(const Decimal& a, const Decimal& b);
[[nodiscard]] std::optional<Decimal> subtract(const Decimal& a, const Decimal& b);
[[nodiscard]] std::optional<Decimal> multiply(const Decimal& a, const Decimal& b);

// The same value with no zeros at the end of its mantissa. Zero gets the exponent 0.
[[nodiscard]] Decimal normalized(Decimal value);

// The greatest whole number that is not above the value; nothing if it is too large.
[[nodiscard]] std::optional<Sum> round_down(const Decimal& value);

// The value as a whole number of units of 10^exponent; nothing if it is not one, or too large.
[[nodiscard]] std::optional<Sum> in_units(const Decimal& value, int exponent);

// The same, to the nearest unit, halves away from zero; nothing only if it is too large.
[[nodiscard]] std::optional<Sum> in_rounded_units(const Decimal& value, int exponent);

// Of a number as JSON writes it. Nothing if it has more than 38 significant digits, or an exponent beyond ±2000.
[[nodiscard]] std::optional<Decimal> parse_decimal(std::string_view json_number);

[[nodiscard]] double to_double(const Decimal& value);

// With every digit and no exponent, such as "-0.25" or "1200": also a JSON number.
[[nodiscard]] std::string to_string(const Decimal& value);

}  // namespace ifvs
