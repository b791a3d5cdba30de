// What the checks of tables and of graphs share: holding each claim of a certificate against the truth.
#pragma once

#include <algorithm>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include "model/limits.hpp"
#include "result/certificate.hpp"

namespace ifvs::claims {

// A well-formed certificate says something untrue.
struct FalseClaim : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void expect_claim(const std::string& key, bool holds, const std::string& claim, const std::string& truth) {
  if (!holds) throw FalseClaim("its " + key + " is " + claim + ", but should be " + truth);
}

inline void expect_number(const Certificate& certificate, const std::string& key, const Decimal& truth) {
  const auto claim = certificate.numbers.find(key);
  if (claim != certificate.numbers.end())
    expect_claim(key, claim->second == truth, to_string(claim->second), to_string(truth));
}

void expect_count(const Certificate& certificate, const std::string& key, std::integral auto truth) {
  expect_number(certificate, key, {truth, 0});
}

inline void expect_limit(const Certificate& certificate, const Options& question, int demand_exponent = 0) {
  if (certificate.is_cover && !question.is_cover())
    throw FalseClaim("it is that of a cover, and answers for floors, not caps");
  if (certificate.max_overlap && question.is_cover())
    throw FalseClaim("it answers for a cap, and is not that of a cover");
  if (certificate.has_lines && lines_of(question).empty()) {
    throw FalseClaim(std::string("it was made with a list of ") + (question.is_cover() ? "floors" : "caps") +
                     ", and none is given");
  }
  const std::optional<Decimal> claim = question.is_cover() ? certificate.min_overlap : certificate.max_overlap;
  const std::optional<std::int64_t> units = stated_limit(question);
  const std::optional<Decimal> truth = units ? std::optional(Decimal{*units, demand_exponent}) : std::nullopt;
  if (claim)
    expect_claim(question.is_cover() ? "min_overlap" : "max_overlap", claim == truth, to_string(*claim),
                 truth ? to_string(*truth) : "null");
}

template <class List>
const List& required(const std::optional<List>& list, const std::string& key) {
  if (!list) refuse_certificate("it has no list \"" + key + '"');
  return *list;
}

// The weights and the prices in one unit. Another solver's prices may be finer than the weights, which are then refined
// to match.
class CommonUnit {
 public:
  template <class WeightOf>
  CommonUnit(std::size_t count, const WeightOf& weight_of, const WeightUnit& unit,
             std::span<const Certificate::Price> prices, std::span<const Certificate::Multiplier> multipliers = {})
      : exponent_(unit.exponent) {
    const auto refine = [this](const auto& each) {
      if (each.amount.mantissa != 0) exponent_ = std::min(exponent_, normalized(each.amount).exponent);
    };
    std::ranges::for_each(prices, refine);
    std::ranges::for_each(multipliers, refine);
    Sum total = 0;
    for (std::size_t i = 0; i < count; ++i) {
      weights_.push_back(units_of(unit.value(weight_of(i))));
      if (weights_.back() > max_total_weight - total) refuse_width();
      total += weights_.back();
    }
  }

  [[nodiscard]] const std::vector<Sum>& weights() const { return weights_; }
  [[nodiscard]] Decimal value(Sum units) const { return {units, exponent_}; }
  [[nodiscard]] std::string text(Sum units) const { return to_string(value(units)); }

  [[nodiscard]] Sum units_of(const Decimal& value) const {
    const std::optional<Sum> units = in_units(value, exponent_);
    if (!units) refuse_width();
    return *units;
  }

  [[nodiscard]] Finding finding(Sum lower_bound, Sum gap) const {
    return {.fault = {}, .proven_optimal = gap == 0, .lower_bound = value(lower_bound), .gap = value(gap)};
  }

  // Sets the solution's weights from its removals.
  void weigh(Solution& solution) const {
    std::vector<bool> is_removed(weights_.size());
    for (const std::size_t i : solution.removed) is_removed[i] = true;
    for (std::size_t i = 0; i < weights_.size(); ++i)
      (is_removed[i] ? solution.removed_weight : solution.kept_weight) += weights_[i];
  }

  void expect_totals(const Certificate& certificate, const Solution& solution, const WeightUnit& unit) const {
    expect_number(certificate, "removed_weight", {solution.removed_weight, exponent_});
    expect_number(certificate, "kept_weight", {solution.kept_weight, exponent_});
    const bool exact = !unit.error_bound;
    expect_claim("exact", certificate.exact.value_or(exact) == exact, exact ? "false" : "true",
                 exact ? "true" : "false");
    expect_number(certificate, "error_bound", unit.error_bound.value_or(Decimal{}));
  }

  // A bound from a search cannot be checked, but it must agree with the answer's weight and with `optimal`.
  void expect_bound(const Certificate& certificate, Sum weight, bool may_fall_short) const {
    const auto claim = certificate.numbers.find("lower_bound");
    const bool falls_short = claim != certificate.numbers.end() && claim->second < value(weight);
    if (!may_fall_short || !falls_short) expect_number(certificate, "lower_bound", value(weight));
    if (claim != certificate.numbers.end() || !may_fall_short)
      expect_claim("optimal", certificate.optimal != falls_short, falls_short ? "true" : "false",
                   falls_short ? "false" : "true");
  }

 private:
  [[noreturn]] static void refuse_width() {
    throw FalseClaim("its prices and the weights together need more than 128 bits");
  }

  int exponent_;
  std::vector<Sum> weights_;
};

// What `check` finds, or the false claim that it throws.
template <class Check>
Finding finding_of(const Check& check) {
  try {
    return check();
  } catch (const FalseClaim& claim) {
    return {.fault = claim.what()};
  }
}

}  // namespace ifvs::claims
