// Decimal weights as the whole numbers that the library takes, and back.
#pragma once

#include <cstddef>
#include <ifvs/intervals.hpp>
#include <ifvs/solve.hpp>
#include <optional>
#include <string>
#include <vector>

#include "base/decimal_column.hpp"

namespace ifvs {

// What the library's whole numbers stand for.
struct WeightUnit {
  int exponent = 0;                      // a unit is 10^exponent
  std::optional<Decimal> error_bound{};  // set if weights were rounded: no sum of them is off by more

  [[nodiscard]] Decimal value(Sum units) const { return {units, exponent}; }

  // With all its digits.
  [[nodiscard]] std::string text(Sum units) const { return to_string(value(units)); }
};

// Counts of units, in one of the two vectors. With both empty, everything weighs 1.
struct Weights : WeightUnit {
  std::vector<Weight> narrow;
  std::vector<Sum> wide;

  [[nodiscard]] bool all_one() const { return narrow.empty() && wide.empty(); }
  void lend_to(Intervals& intervals) const;
};

// Exact where 128 bits can hold the total. `rounded_in_parsing` counts values that have lost digits already.
[[nodiscard]] Weights to_weights(DecimalColumn values, std::size_t rounded_in_parsing);

// A price of the solution counts units of 10^this, in the user's weight for one of the user's demand.
[[nodiscard]] inline int price_exponent(const Solution& solution, int weight_exponent, int demand_exponent) {
  return weight_exponent - demand_exponent - normalized({solution.price_scale, 0}).exponent;
}

}  // namespace ifvs
