// The best answer to a problem so far, and the lower bound on it. The methods of a search all tell it what they find.
#pragma once

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/deadline.hpp"
#include "lp/problem.hpp"

namespace ifvs::lp {

// An answer's weight is what it removes.
template <class Answer>
class BestAnswer {
 public:
  // The monitor, if there is one, is told of each change, in weights `unit` times as large.
  BestAnswer(Answer first, Sum weight, SearchMonitor* monitor, Sum unit = 1)
      : answer_(std::move(first)), weight_(weight), monitor_(monitor), unit_(unit) {
    tell(weight_, 0);
  }

  [[nodiscard]] const Answer& answer() const { return answer_; }
  [[nodiscard]] Sum weight() const { return weight_; }
  [[nodiscard]] Sum bound() const { return bound_; }
  [[nodiscard]] bool is_proved() const { return bound_ == weight_; }

  // Keeps a feasible answer unless it is heavier.
  void keep(Answer answer, Sum weight) {
    if (weight > weight_) return;
    if (weight < bound_) throw std::logic_error("the search passed its own bound; please report this input");
    tell(weight - weight_, 0);
    answer_ = std::move(answer);
    weight_ = weight;
  }

  // The bound need hold only for answers that are lighter than this one.
  void raise_bound(Sum bound) {
    bound = std::clamp(bound, bound_, weight_);
    tell(0, bound - bound_);
    bound_ = bound;
  }

 private:
  void tell(Sum to_best, Sum to_bound) const {
    if (monitor_ != nullptr) monitor_->add(to_best * unit_, to_bound * unit_);
  }

  Answer answer_;
  Sum weight_;
  Sum bound_ = 0;
  SearchMonitor* monitor_;
  Sum unit_;
};

// That of a Problem, which weighs and checks what it is offered. It starts with only the pins kept.
class Incumbent : public BestAnswer<Removal> {
 public:
  explicit Incumbent(const Problem& problem, SearchMonitor* monitor = nullptr)
      : BestAnswer(all_but_pins(problem.weights()), weight_of(problem.weights(), all_but_pins(problem.weights())),
                   monitor),
        problem_(problem) {}

  [[nodiscard]] const Removal& removed() const { return answer(); }

  void offer(Removal removed) {
    const Sum its_weight = weight_of(problem_.weights(), removed);
    if (its_weight <= weight() && !problem_.is_feasible(removed))
      throw std::logic_error("the search found an answer that is none; please report this input");
    keep(std::move(removed), its_weight);
  }

 private:
  using BestAnswer::keep;

  const Problem& problem_;
};

}  // namespace ifvs::lp
