// The best answer to a problem so far, and the lower bound on it. The methods of a search all tell it what they find.
#pragma once

#include <algorithm>
#include <numeric>
#include <stdexcept>
#include <utility>

#include "base/deadline.hpp"
#include "lp/problem.hpp"

namespace ifvs::lp {

class Incumbent {
 public:
  // It starts with everything removed. The monitor, if there is one, is told of each change.
  explicit Incumbent(const Problem& problem, SearchMonitor* monitor = nullptr)
      : problem_(problem), monitor_(monitor), removed_(problem.weights().size(), 1), weight_(weight_of(removed_)) {
    tell(weight_, 0);
  }

  [[nodiscard]] const Removal& removed() const { return removed_; }
  [[nodiscard]] Sum weight() const { return weight_; }
  [[nodiscard]] Sum bound() const { return bound_; }
  [[nodiscard]] bool is_proved() const { return bound_ == weight_; }

  // Keeps it unless it is heavier.
  void offer(Removal removed) {
    const Sum weight = weight_of(removed);
    if (weight > weight_) return;
    if (weight < bound_ || !problem_.is_feasible(removed))
      throw std::logic_error("the search contradicts itself; please report this input");
    tell(weight - weight_, 0);
    removed_ = std::move(removed);
    weight_ = weight;
  }

  // The bound need hold only for answers that are lighter than this one.
  void raise_bound(Sum bound) {
    bound = std::clamp(bound, bound_, weight_);
    tell(0, bound - bound_);
    bound_ = bound;
  }

 private:
  [[nodiscard]] Sum weight_of(const Removal& removed) const {
    return std::inner_product(removed.begin(), removed.end(), problem_.weights().begin(), Sum{0});
  }

  void tell(Sum to_best, Sum to_bound) const {
    if (monitor_ != nullptr) monitor_->add(to_best, to_bound);
  }

  const Problem& problem_;
  SearchMonitor* monitor_;
  Removal removed_;
  Sum weight_;
  Sum bound_ = 0;
};

}  // namespace ifvs::lp
