#include "model/weights.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace ifvs {
namespace {

// The least e for which the value is below 10^e.
int magnitude(Decimal value) {
  for (; value.mantissa != 0; ++value.exponent) value.mantissa /= 10;
  return value.exponent;
}

std::optional<Weights> exact_weights(const DecimalColumn& values) {
  std::optional<int> finest;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (values[i].mantissa == 0 || (finest && values[i].exponent >= *finest)) continue;
    finest = std::min(finest.value_or(std::numeric_limits<int>::max()), normalized(values[i]).exponent);
  }

  Weights weights;
  weights.exponent = finest.value_or(0);
  weights.wide.reserve(values.size());
  Sum total = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::optional<Sum> units = in_units(values[i], weights.exponent);
    if (!units || *units > max_total_weight - total) return std::nullopt;
    total += *units;
    weights.wide.push_back(*units);
  }
  return weights;
}

Weights rounded_weights(const DecimalColumn& values, std::size_t rounded) {
  Decimal largest;
  for (std::size_t i = 0; i < values.size(); ++i) largest = std::max(largest, values[i]);

  // The total stays under 10^36, and so well under max_total_weight.
  Weights weights;
  weights.exponent = magnitude(largest) + magnitude({static_cast<Sum>(values.size()), 0}) - 36;
  for (std::size_t i = 0; i < values.size(); ++i) {
    weights.wide.push_back(in_rounded_units(values[i], weights.exponent).value_or(0));
    rounded += std::size_t{values[i] != Decimal{weights.wide.back(), weights.exponent}};
  }
  if (rounded > 0)
    weights.error_bound = Decimal{5 * static_cast<Sum>(rounded), weights.exponent - 1};  // half a unit each
  return weights;
}

}  // namespace

void Weights::lend_to(Intervals& intervals) const {
  if (!narrow.empty()) intervals.weight = Column(narrow.data());
  if (!wide.empty()) intervals.wide_weight = Column(wide.data());
}

Weights to_weights(DecimalColumn values, std::size_t rounded_in_parsing) {
  if (rounded_in_parsing == 0 && values.is_narrow()) {
    Weights weights;
    weights.exponent = values.exponent();
    weights.narrow = std::move(values).take_units();
    return weights;
  }
  std::optional<Weights> exact = rounded_in_parsing == 0 ? exact_weights(values) : std::nullopt;
  return exact ? *std::move(exact) : rounded_weights(values, rounded_in_parsing);
}

}  // namespace ifvs
