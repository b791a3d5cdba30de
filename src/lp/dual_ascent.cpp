#include "lp/dual_ascent.hpp"

#include <algorithm>
#include <vector>

namespace ifvs::lp {
namespace {

class DualAscent {
 public:
  DualAscent(std::span<const double> cost, std::span<const Decision> decisions)
      : decisions_(decisions), uncharged_(cost.begin(), cost.end()) {}

  void charge(const Cut& cut, double multiplier) {
    for (const auto& [element, coefficient] : cut.terms)
      uncharged_[element] -= multiplier * static_cast<double>(coefficient);
  }

  // The bound rises with the multiplier until the elements that are charged in full meet the cut.
  [[nodiscard]] double best_multiplier(const Cut& cut) {
    std::int64_t short_by = cut.at_least;
    full_at_.clear();
    for (const auto& [element, coefficient] : cut.terms) {
      if (decisions_[element] == Decision::removed) short_by -= coefficient;
      if (decisions_[element] == Decision::open)
        full_at_.emplace_back(uncharged_[element] / static_cast<double>(coefficient), coefficient);
    }
    if (short_by <= 0) return 0;
    std::ranges::sort(full_at_);
    for (const auto& [multiplier, coefficient] : full_at_) {
      short_by -= coefficient;
      if (short_by <= 0) return std::max(multiplier, 0.0);
    }
    return 0;
  }

  [[nodiscard]] bool is_removed(Index element, double cost) const {
    if (decisions_[element] != Decision::open) return decisions_[element] == Decision::removed;
    return uncharged_[element] <= 1e-9 * cost;
  }

 private:
  std::span<const Decision> decisions_;
  std::vector<double> uncharged_;
  std::vector<std::pair<double, std::int64_t>> full_at_;
};

}  // namespace

Relaxed ascend_duals(std::span<const double> cost, std::span<const Cut> cuts, std::span<const Decision> decisions) {
  // Cuts that ask much of few open elements go first, as they gain most for what they charge.
  std::vector<std::pair<double, Index>> order;
  for (Index c = 0; c < cuts.size(); ++c) {
    auto asked = static_cast<double>(cuts[c].at_least);
    double open = 0;
    for (const auto& [element, coefficient] : cuts[c].terms) {
      if (decisions[element] == Decision::removed) asked -= static_cast<double>(coefficient);
      if (decisions[element] == Decision::open) open += static_cast<double>(coefficient);
    }
    if (asked > 0) order.emplace_back(open / asked, c);
  }
  std::ranges::sort(order);

  DualAscent ascent(cost, decisions);
  Relaxed relaxed{.value = std::vector<double>(cost.size()), .dual = std::vector<double>(cuts.size(), 0)};
  for (int pass = 0; pass < 2; ++pass) {
    for (const auto& [ratio, c] : order) {
      ascent.charge(cuts[c], -relaxed.dual[c]);
      relaxed.dual[c] = ascent.best_multiplier(cuts[c]);
      ascent.charge(cuts[c], relaxed.dual[c]);
    }
  }
  for (Index element = 0; element < cost.size(); ++element)
    relaxed.value[element] = ascent.is_removed(element, cost[element]) ? 1 : 0;
  return relaxed;
}

}  // namespace ifvs::lp
