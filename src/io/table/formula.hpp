// Exact arithmetic on a row's cells, such as rate * (weekend_nights + week_nights). One column is the simplest case.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/decimal.hpp"

namespace ifvs::io {

struct Formula {
  // A column, and how to make a number of its cell.
  struct Operand {
    enum class Holds : std::uint8_t {
      amounts,    // numbers, perhaps with a currency
      durations,  // 1:30:00 or 90 min, in seconds; a bare number counts `unit`
      times,      // in seconds from 1970
    };
    std::size_t column = 0;
    Holds holds = Holds::amounts;
    Decimal unit{1, 0};
    bool minutes_and_seconds = false;  // its name shows that 30:00 is not hours and minutes
    bool hours_and_minutes = false;    // or that it is
  };

  // In postfix order.
  struct Step {
    enum class Action : std::uint8_t { operand, constant, add, subtract, multiply, negate };
    Action action = Action::operand;
    Decimal constant{};
  };

  std::string text;               // as it was typed
  std::vector<Operand> operands;  // in the order of their steps
  std::vector<Step> steps;
  Decimal scale{1, 0};                       // multiplies the result
  std::optional<std::size_t> unit_column{};  // and so does the unit of time that this one names
  std::string unit_name{};                   // for people, such as "days"

  [[nodiscard]] static Formula of_column(std::size_t column) {
    return {.text = {}, .operands = {{column}}, .steps = {{}}};
  }
  [[nodiscard]] bool is_one_column() const { return steps.size() == 1 && operands.size() == 1; }
  [[nodiscard]] std::vector<std::size_t> columns() const;

  // Given a value for each operand. Nothing if 128 bits cannot hold the result. `stack` is scratch.
  [[nodiscard]] std::optional<Decimal> evaluate(std::span<const Decimal> values, std::vector<Decimal>& stack) const;
};

struct ParsedFormula {
  std::optional<Formula> formula;
  std::string fault;  // if there is none: a phrase such as: there is no column "rate"
};

// Numbers, + - * ( ), and columns: by name in any case, the longest that fits; by name in quotes; or as $3.
[[nodiscard]] ParsedFormula parse_formula(std::string_view text, std::span<const std::string> names, std::size_t width);

}  // namespace ifvs::io
