// Any rooms, without a pass for each lane: nearly right prices settle most arcs at a glance.
//
// The prices are estimated (gradient.hpp). The arcs whose weight is close to their price form a core (core.hpp), whose
// flow and prices are repaired exactly (repair.hpp). Then every other arc is checked against the new prices, and any
// that they contradict joins the core for another attempt. So a poor estimate costs time, and never the optimum.
#pragma once

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/core.hpp"
#include "flow/gradient.hpp"
#include "flow/pseudoflow.hpp"
#include "flow/repair.hpp"

namespace ifvs {

// P must suit the block: see suits_repair().
template <class P>
class FromEstimate {
 public:
  // False, with the block unsolved, if there is no good estimate.
  [[nodiscard]] bool solve(const Block<P>& block, Meter& meter);

 private:
  void round_estimate(const Pseudoflow<P>& flow, P unit) const;
  bool repair(const Pseudoflow<P>& flow, std::span<const Index> room, P unit, Meter& meter);

  Gradient gradient_;
  Buffer<double> weight_;  // in units of the weights' greatest common divisor
  Buffer<P> potential_;
  Core<P> core_;
  Repair<P> repair_;
};

}  // namespace ifvs
