// The best answer for a piece so far, and the lower bound on it. The methods of the search all tell it what they find.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"
#include "fvs/put_back.hpp"

namespace ifvs::fvs {

class Incumbent {
 public:
  // It starts with everything removed.
  Incumbent(const Piece& graph, SearchMonitor& monitor)
      : graph_(graph), monitor_(monitor), removed_(graph.size(), 1), weight_(graph.total_weight()) {
    monitor_.add(weight_, 0);
  }

  [[nodiscard]] const Removal& removed() const { return removed_; }
  [[nodiscard]] Sum weight() const { return weight_; }
  [[nodiscard]] Sum bound() const { return bound_; }
  [[nodiscard]] bool is_proved() const { return bound_ == weight_; }

  // Keeps it unless it is heavier.
  void offer(Removal removed) {
    const Sum weight = graph_.weight_of(removed);
    if (weight > weight_) return;
    if (weight < bound_ || !leaves_no_cycle(graph_, removed))
      throw std::logic_error("the search contradicts itself; please report this graph");
    monitor_.add(weight - weight_, 0);
    removed_ = std::move(removed);
    weight_ = weight;
  }

  // The bound need hold only for answers that are lighter than this one.
  void raise_bound(Sum bound) {
    bound = std::clamp(bound, bound_, weight_);
    monitor_.add(0, bound - bound_);
    bound_ = bound;
  }

 private:
  const Piece& graph_;
  SearchMonitor& monitor_;
  Removal removed_;
  Sum weight_;
  Sum bound_ = 0;
};

}  // namespace ifvs::fvs
