// Brings weights that lie far apart closer together, and leaves the order of all their sums as it is.
//
// A linear program in doubles cannot tell 10^13 + 5 from 10^13 + 6. But let each weight be a multiple of some heavy
// unit plus a remainder, where all remainders together come to far less than the unit. Then answers compare by their
// multiples first and their remainders second, and any unit that is larger than the remainders will do as well.
#pragma once

#include <ifvs/intervals.hpp>
#include <span>
#include <vector>

namespace ifvs::lp {

class WeightLevels {
 public:
  // If the weights have no such unit, nothing changes.
  explicit WeightLevels(std::span<const Sum> weights);

  [[nodiscard]] std::span<const Sum> weights() const { return weights_; }

  // An answer weighs at least `weight` just if, by weights(), it weighs at least to_narrow(weight); and the reverse.
  [[nodiscard]] Sum to_narrow(Sum weight) const;
  [[nodiscard]] Sum to_given(Sum narrow) const;

 private:
  bool take_unit(Sum unit, std::span<const Sum> weights);

  Sum given_unit_ = 1;
  Sum narrow_unit_ = 1;
  Sum remainders_ = 0;
  std::vector<Sum> weights_;
};

}  // namespace ifvs::lp
