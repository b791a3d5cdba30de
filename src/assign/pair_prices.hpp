// Prices for the points of the pools, and the exact bound that they give.
//
// At these prices each item takes its cheapest fate alone, so only the pools' prices are needed for a certificate.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "assign/pairs.hpp"
#include "search/blocks.hpp"
#include "search/prices.hpp"
#include "search/primal_dual.hpp"

namespace ifvs::assignment {

// How much of each item the relaxation puts on each pool, or on no_index.
class Fractions {
 public:
  Fractions() = default;
  Fractions(const Block& block, const Pairs& pairs, std::span<const double> of_pairs);

  [[nodiscard]] bool empty() const { return by_item_.empty(); }
  [[nodiscard]] double of(Pair pair) const;

 private:
  std::vector<std::vector<std::pair<Index, double>>> by_item_;  // those that are not next to nothing
};

class PairPrices {
 public:
  // The pairs must outlive it.
  PairPrices(const Block& block, const Pairs& pairs);

  // Goes on for about so many steps, by a first-order method.
  void estimate(std::uint64_t steps, const Deadline& deadline);

  // The pairs, as independent parts.
  [[nodiscard]] const search::Blocks& parts() const { return split_; }

  // By the simplex method, which needs HiGHS.
  void solve(const Deadline& deadline);

  // These are of the best prices so far.
  [[nodiscard]] Sum bound() const { return pairs_.cost_of_none - best_.bound(); }
  [[nodiscard]] const search::Prices& best() const { return best_; }

  // Of the last estimate or solution: how much of each pair is taken.
  [[nodiscard]] const std::vector<double>& fractions() const { return fraction_; }

 private:
  void take_relaxations();

  const Pairs& pairs_;
  search::Blocks split_;
  std::vector<search::Relaxation> relaxations_;  // by block
  search::Prices best_;
  std::vector<double> fraction_;
};

}  // namespace ifvs::assignment
