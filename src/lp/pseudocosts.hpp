// What branching on each element has gained so far, for each unit by which it moved x (Benichou and others, 1971).
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "base/index.hpp"
#include "lp/dual_ascent.hpp"

namespace ifvs::lp {

class Pseudocosts {
 public:
  explicit Pseudocosts(std::size_t elements) : own_(elements) {}

  // The bound rose by `gain` when the element, which had been at x, was so decided.
  void record(Index element, Decision decision, double x, double gain) {
    if (distance(decision, x) < least_violation) return;
    for (Mean* const mean : {&own_[element][side(decision)], &all_[side(decision)]}) {
      mean->sum += std::max(gain, 0.0) / distance(decision, x);
      ++mean->count;
    }
  }

  [[nodiscard]] double expected_gain(Index element, Decision decision, double x) const {
    const Mean& own = own_[element][side(decision)];
    const Mean& mean = own.count > 0 ? own : all_[side(decision)];
    return distance(decision, x) * (mean.count > 0 ? mean.sum / mean.count : 1);
  }

  // Of the way that was tried less.
  [[nodiscard]] int trials(Index element) const { return std::min(own_[element][0].count, own_[element][1].count); }

 private:
  struct Mean {
    double sum = 0;
    int count = 0;
  };

  [[nodiscard]] static std::size_t side(Decision decision) { return decision == Decision::removed ? 1 : 0; }
  [[nodiscard]] static double distance(Decision decision, double x) {
    return decision == Decision::removed ? 1 - x : x;
  }

  std::vector<std::array<Mean, 2>> own_;
  std::array<Mean, 2> all_;
};

}  // namespace ifvs::lp
