#include "lp/weight_levels.hpp"

#include <algorithm>
#include <numeric>

#include "base/gcd.hpp"
#include "lp/cut.hpp"

namespace ifvs::lp {
namespace {

// The narrow unit is so many times the remainders, so that a bound with a fraction of it rounds up to the whole.
constexpr Sum margin = 64;

}  // namespace

WeightLevels::WeightLevels(std::span<const Sum> weights) : weights_(weights.begin(), weights.end()) {
  std::vector<Sum> ascending = weights_;
  std::erase(ascending, pinned);
  std::ranges::sort(ascending);
  Sum lighter = 0;
  for (auto heavy = ascending.begin(); heavy != ascending.end(); lighter += *heavy++) {
    if (*heavy / margin <= lighter) continue;
    const Sum divisor = std::accumulate(heavy, ascending.end(), Sum{0}, greatest_common_divisor<Sum>);
    if (take_unit(*heavy, ascending) || take_unit(divisor, ascending)) break;
  }
  for (Sum& weight : weights_) weight = weight == pinned ? pinned : to_narrow(weight);
}

bool WeightLevels::take_unit(Sum unit, std::span<const Sum> weights) {
  Sum remainders = 0;
  for (const Sum weight : weights) remainders += weight % unit;
  if (unit / margin <= remainders) return false;
  given_unit_ = unit;
  narrow_unit_ = margin * remainders + 1;
  remainders_ = remainders;
  return true;
}

Sum WeightLevels::to_narrow(Sum weight) const {
  const Sum rest = weight % given_unit_;
  return weight / given_unit_ * narrow_unit_ + (rest > remainders_ ? narrow_unit_ : rest);
}

Sum WeightLevels::to_given(Sum narrow) const {
  const Sum rest = narrow % narrow_unit_;
  return narrow / narrow_unit_ * given_unit_ + (rest > remainders_ ? given_unit_ : rest);
}

}  // namespace ifvs::lp
