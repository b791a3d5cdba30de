#include "base/decimal.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <ifvs/intervals.hpp>

namespace ifvs {
namespace {

// Arithmetic is on magnitudes, whose spare bit holds the most negative Sum and terms that cancel.
__extension__ using Magnitude = unsigned __int128;

constexpr Magnitude max_magnitude = ~Magnitude{0};
constexpr std::int64_t max_places = 38;

struct PowerOfTen {
  Magnitude value;
  Magnitude max_factor;  // tabulated, as 128-bit division is slow
};

constexpr auto powers_of_ten = [] {
  std::array<PowerOfTen, max_places + 1> powers{};
  Magnitude value = 1;
  for (PowerOfTen& power : powers) {
    power = {.value = value, .max_factor = max_magnitude / value};
    value *= 10;
  }
  return powers;
}();

Magnitude magnitude_of(Sum value) { return value < 0 ? -static_cast<Magnitude>(value) : static_cast<Magnitude>(value); }

std::optional<Sum> with_sign(Magnitude magnitude, bool negative) {
  if (magnitude > max_magnitude / 2 + (negative ? 1 : 0)) return std::nullopt;
  return static_cast<Sum>(negative ? -magnitude : magnitude);
}

// The magnitude in units of 10^exponent, which is not above the value's own.
std::optional<Magnitude> in_finer_units(const Decimal& value, int exponent) {
  const std::int64_t places = std::int64_t{value.exponent} - exponent;
  const Magnitude magnitude = magnitude_of(value.mantissa);
  if (magnitude == 0) return magnitude;
  if (places > max_places) return std::nullopt;
  const PowerOfTen& power = powers_of_ten[static_cast<std::size_t>(places)];
  if (magnitude > power.max_factor) return std::nullopt;
  return magnitude * power.value;
}

struct Truncated {
  Sum units;  // toward zero
  bool exact;
  bool half_or_more;  // of a unit was cut off
};

std::optional<Truncated> truncate(const Decimal& value, int exponent) {
  if (exponent <= value.exponent) {
    const auto magnitude = in_finer_units(value, exponent);
    const auto units = magnitude ? with_sign(*magnitude, value.mantissa < 0) : std::nullopt;
    if (!units) return std::nullopt;
    return Truncated{.units = *units, .exact = true, .half_or_more = false};
  }
  const std::int64_t places = std::int64_t{exponent} - value.exponent;
  if (places > max_places) return Truncated{.units = 0, .exact = value.mantissa == 0, .half_or_more = false};
  const Magnitude unit = powers_of_ten[static_cast<std::size_t>(places)].value;
  const Magnitude cut = magnitude_of(value.mantissa) % unit;
  return Truncated{
      .units = value.mantissa / static_cast<Sum>(unit), .exact = cut == 0, .half_or_more = cut >= unit / 2};
}

// a + b or a - b, in the finer of their two units.
std::optional<Decimal> combine_as_spelled(const Decimal& a, const Decimal& b, bool minus) {
  const int exponent = std::min(a.exponent, b.exponent);
  const auto left = in_finer_units(a, exponent);
  const auto right = in_finer_units(b, exponent);
  if (!left || !right) return std::nullopt;

  const bool left_negative = a.mantissa < 0;
  const bool right_negative = (b.mantissa < 0) != minus;
  Magnitude magnitude = std::max(*left, *right) - std::min(*left, *right);
  if (left_negative == right_negative && __builtin_add_overflow(*left, *right, &magnitude)) return std::nullopt;
  const auto mantissa = with_sign(magnitude, *left > *right ? left_negative : right_negative);
  if (!mantissa) return std::nullopt;
  return Decimal{.mantissa = *mantissa, .exponent = exponent};
}

std::optional<Decimal> combine(const Decimal& a, const Decimal& b, bool minus) {
  if (const auto result = combine_as_spelled(a, b, minus)) return result;

  // The finer unit may be needlessly fine. Zero can be spelled in any.
  Decimal left = normalized(a);
  Decimal right = normalized(b);
  if (left.mantissa == 0) left.exponent = right.exponent;
  if (right.mantissa == 0) right.exponent = left.exponent;
  return combine_as_spelled(left, right, minus);
}

int sign_of(const Decimal& value) {
  return static_cast<int>(value.mantissa > 0) - static_cast<int>(value.mantissa < 0);
}

}  // namespace

std::strong_ordering compare_across_exponents(const Decimal& a, const Decimal& b) {
  if (sign_of(a) != sign_of(b)) return sign_of(a) <=> sign_of(b);

  // Only the coarser of the two can overflow, and then it is the larger.
  const int exponent = std::min(a.exponent, b.exponent);
  const Magnitude left = in_finer_units(a, exponent).value_or(max_magnitude);
  const Magnitude right = in_finer_units(b, exponent).value_or(max_magnitude);
  return a.mantissa < 0 ? right <=> left : left <=> right;
}

bool operator==(const Decimal& a, const Decimal& b) { return std::is_eq(a <=> b); }

std::optional<Decimal> add(const Decimal& a, const Decimal& b) {
  if (Sum sum = 0; a.exponent == b.exponent && !__builtin_add_overflow(a.mantissa, b.mantissa, &sum) && sum >= 0) {
    return Decimal{sum, a.exponent};  // the usual case, of a running total
  }
  return combine(a, b, false);
}

std::optional<Decimal> subtract(const Decimal& a, const Decimal& b) { return combine(a, b, true); }

std::optional<Decimal> multiply(const Decimal& a, const Decimal& b) {
  Decimal product;
  if (__builtin_add_overflow(a.exponent, b.exponent, &product.exponent)) return std::nullopt;
  Magnitude magnitude = 0;
  if (__builtin_mul_overflow(magnitude_of(a.mantissa), magnitude_of(b.mantissa), &magnitude)) return std::nullopt;
  const auto mantissa = with_sign(magnitude, (a.mantissa < 0) != (b.mantissa < 0));
  if (!mantissa) return std::nullopt;
  product.mantissa = *mantissa;
  return product;
}

Decimal normalized(Decimal value) {
  if (value.mantissa == 0) return {};
  for (; value.mantissa % 10 == 0; ++value.exponent) value.mantissa /= 10;
  return value;
}

std::optional<Sum> round_down(const Decimal& value) {
  const auto whole = truncate(value, 0);
  if (!whole) return std::nullopt;
  return whole->units - (value.mantissa < 0 && !whole->exact ? 1 : 0);
}

std::optional<Sum> in_units(const Decimal& value, int exponent) {
  if (exponent == value.exponent) return value.mantissa;
  const auto whole = truncate(value, exponent);
  if (!whole || !whole->exact) return std::nullopt;
  return whole->units;
}

std::optional<Sum> in_rounded_units(const Decimal& value, int exponent) {
  const auto whole = truncate(value, exponent);
  if (!whole) return std::nullopt;
  return whole->units + (whole->half_or_more ? sign_of(value) : 0);
}

std::optional<Decimal> parse_decimal(std::string_view json_number) {
  const std::size_t e = std::min(json_number.size(), json_number.find_first_of("eE"));
  std::string_view written_exponent = json_number.substr(std::min(json_number.size(), e + 1));
  if (written_exponent.starts_with('+')) written_exponent.remove_prefix(1);
  int power = 0;
  if (!written_exponent.empty() &&
      std::from_chars(written_exponent.begin(), written_exponent.end(), power).ec != std::errc())
    return std::nullopt;

  std::int64_t exponent = power;
  std::string digits(json_number.substr(0, e));
  if (const std::size_t point = digits.find('.'); point != std::string::npos)
    exponent -= static_cast<std::int64_t>(digits.size() - point - 1);
  std::erase_if(digits, [](char c) { return c == '-' || c == '.'; });
  digits.erase(0, digits.find_first_not_of('0'));
  if (digits.empty()) return Decimal{};
  for (; digits.back() == '0'; digits.pop_back()) ++exponent;
  if (std::ssize(digits) > max_places || std::abs(exponent) > 2000) return std::nullopt;
  Sum mantissa = 0;
  for (const char digit : digits) mantissa = mantissa * 10 + (digit - '0');
  return Decimal{json_number.starts_with('-') ? -mantissa : mantissa, static_cast<int>(exponent)};
}

std::string to_string(const Decimal& value) {
  const auto [mantissa, exponent] = normalized(value);
  std::string text = to_string(mantissa);
  if (exponent >= 0) return text.append(static_cast<std::size_t>(exponent), '0');

  const std::size_t first_digit = mantissa < 0 ? 1 : 0;
  const std::size_t digits = text.size() - first_digit;
  const auto places = static_cast<std::size_t>(-std::int64_t{exponent});
  if (digits <= places) text.insert(first_digit, places + 1 - digits, '0');
  return text.insert(text.size() - places, 1, '.');
}

std::string to_string(Sum value) {
  if (value == static_cast<std::int64_t>(value)) return std::to_string(static_cast<std::int64_t>(value));
  const int sign = value < 0 ? -1 : 1;
  std::string text;
  for (; value != 0; value /= 10) text += static_cast<char>('0' + sign * (value % 10));
  if (sign < 0) text += '-';
  std::ranges::reverse(text);
  return text;
}

double to_double(const Decimal& value) { return static_cast<double>(value.mantissa) * std::pow(10.0, value.exponent); }

}  // namespace ifvs
