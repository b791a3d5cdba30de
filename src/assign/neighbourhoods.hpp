// Improves an answer a part at a time: the items in a window of time are placed anew by branch and cut.
//
// Some parts have all pools, but only the pairs that the relaxation takes a fair share of. That makes them small enough
// to span much time, which a full hotel needs. The others have a few pools and all their pairs.
#pragma once

#include <cstdint>
#include <vector>

#include "assign/pair_prices.hpp"
#include "base/random.hpp"

namespace ifvs::assignment {

class Neighbourhoods {
 public:
  explicit Neighbourhoods(const Block& block) : block_(block) {}

  // Goes on for about so many steps, or until the answer meets the bound. It never makes it dearer. The fractions may
  // be empty.
  void improve(Answer& answer, const Fractions& fractions, Sum bound, std::uint64_t steps, const Deadline& deadline);

 private:
  struct Part {
    std::vector<Index> items;
    std::vector<bool> has_pool;
    double least_fraction;  // of the pairs that are tried, besides those in the answer
  };

  [[nodiscard]] Index choose_seed(const Answer& answer);
  [[nodiscard]] std::vector<bool> choose_pools(const Answer& answer, Index seed);
  [[nodiscard]] Part choose_part(const Answer& answer, const Fractions& fractions, const Deadline& deadline);
  [[nodiscard]] Index count_pairs(const Part& part, Index item, Index pool, const Fractions& fractions) const;

  // Returns what it gains.
  [[nodiscard]] static Sum solve_part(const Pairs& pairs, Answer& answer, std::uint64_t steps,
                                      const Deadline& deadline);

  Block block_;
  Random random_{0};

  // How often each kind of part has gained of late, and so how often it is tried.
  double success_of_sweeps_ = 1;
  double success_of_few_pools_ = 0.3;

  Index cursor_ = 0;     // parts that have all pools sweep the block, each overlapping the last by half
  double pairs_ = 1000;  // in a part; it follows what can be solved in the steps that a part gets
};

}  // namespace ifvs::assignment
