#include "base/decimal_column.hpp"

#include <algorithm>
#include <optional>

#include "base/buffer.hpp"

namespace ifvs {
namespace {

std::optional<std::int64_t> in_narrow_units(const Decimal& value, int exponent) {
  const std::optional<Sum> units = value.exponent == exponent ? value.mantissa : in_units(value, exponent);
  if (!units || *units != static_cast<std::int64_t>(*units)) return std::nullopt;
  return static_cast<std::int64_t>(*units);
}

}  // namespace

void DecimalColumn::push_back(const Decimal& value) {
  if (is_narrow() && (value.mantissa == 0 || refine(std::min(exponent_, value.exponent)))) {
    if (const auto units = in_narrow_units(value, exponent_)) return units_.push_back(*units);
  }
  widen();
  wide_.push_back(value);
}

void DecimalColumn::append(std::span<const std::int64_t> whole_numbers) {
  if (is_narrow() && exponent_ == 0) {
    units_.insert(units_.end(), whole_numbers.begin(), whole_numbers.end());
  } else {
    for (const std::int64_t whole : whole_numbers) push_back({whole, 0});
  }
}

void DecimalColumn::append(const DecimalColumn& other) {
  if (is_narrow() && other.is_narrow() && other.exponent_ <= exponent_ && refine(other.exponent_)) {
    units_.insert(units_.end(), other.units_.begin(), other.units_.end());
  } else {
    for (std::size_t i = 0; i < other.size(); ++i) push_back(other[i]);
  }
}

void DecimalColumn::set(std::size_t i, const Decimal& value) {
  push_back(value);  // finds a unit that suits it
  is_narrow() ? std::swap(units_[i], units_.back()) : std::swap(wide_[i], wide_.back());
  pop_back();
}

void DecimalColumn::reserve(std::size_t count) {
  if (is_narrow()) reserve_huge(units_, count);
}

void DecimalColumn::clear() {
  exponent_ = 0;
  units_.clear();
  wide_.clear();
}

bool DecimalColumn::refine(int exponent) {
  if (exponent == exponent_) return true;
  if (!units_.empty()) {
    const auto [least, most] = std::ranges::minmax(units_);
    if (!in_narrow_units({least, exponent_}, exponent) || !in_narrow_units({most, exponent_}, exponent)) return false;
    const std::int64_t factor = in_narrow_units({1, exponent_}, exponent).value_or(0);  // too large only for zeros
    for (std::int64_t& units : units_) units *= factor;
  }
  exponent_ = exponent;
  return true;
}

void DecimalColumn::widen() {
  for (const std::int64_t units : units_) wide_.push_back({units, exponent_});
  units_ = std::vector<std::int64_t>();
}

}  // namespace ifvs
