// A column of exact numbers, kept as 64-bit counts of one unit for as long as they fit. A column's unit suits all of
// its rows, even if the first fraction comes after a million whole numbers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/decimal.hpp"

namespace ifvs {

class DecimalColumn {
 public:
  DecimalColumn() = default;
  DecimalColumn(std::vector<std::int64_t> units, int exponent) : exponent_(exponent), units_(std::move(units)) {}

  void push_back(const Decimal& value);
  void append(std::span<const std::int64_t> whole_numbers);
  void append(const DecimalColumn& other);
  void pop_back() { is_narrow() ? units_.pop_back() : wide_.pop_back(); }
  void set(std::size_t i, const Decimal& value);
  void reserve(std::size_t count);
  void clear();

  [[nodiscard]] std::size_t size() const { return is_narrow() ? units_.size() : wide_.size(); }
  [[nodiscard]] Decimal operator[](std::size_t i) const {
    return is_narrow() ? Decimal{units_[i], exponent_} : wide_[i];
  }

  // While it is narrow, each value is a count of units of 10^exponent().
  [[nodiscard]] bool is_narrow() const { return wide_.empty(); }
  [[nodiscard]] int exponent() const { return exponent_; }
  [[nodiscard]] std::vector<std::int64_t> take_units() && { return std::move(units_); }

  // Changes to a smaller unit. False, with nothing changed, if the counts would not fit.
  [[nodiscard]] bool refine(int exponent);

 private:
  void widen();

  int exponent_ = 0;
  std::vector<std::int64_t> units_;
  std::vector<Decimal> wide_;
};

}  // namespace ifvs
