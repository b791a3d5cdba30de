// For weights that nearly tie, whose prices the gradient cannot estimate. A quarter of the arcs under a quarter of the
// cap have nearly the same prices as the whole, and nearly right prices settle most arcs at a glance.
//
// So solve samples that grow fourfold, each from the prices of the last. In each, only the arcs whose weight is close
// to their price form a core (core.hpp), whose prices are repaired (repair.hpp) under a shrinking
// tolerance. Then every other arc is checked against the new prices, and any that they contradict joins the core for
// another attempt. The guesses affect only the time: the last sample is the whole block, and it ends with no tolerance
// and no arc contradicted.
#pragma once

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/core.hpp"
#include "flow/pseudoflow.hpp"
#include "flow/repair.hpp"

namespace ifvs {

// P must suit the block: see suits_repair().
template <class P>
class Sampling {
 public:
  void solve(const Block<P>& block, Meter& meter);

 private:
  Pseudoflow<P> take_sample(const Block<P>& block, Index sample_cap, Index cap);
  void improve(const Pseudoflow<P>& sample, double share, P error, Meter& meter);

  Buffer<Arc> arcs_;
  Buffer<P> weight_;
  Buffer<Index> room_;
  Buffer<bool> kept_;
  Buffer<P> potential_;
  Buffer<P> guess_;  // the potentials that a sample started from
  Core<P> core_;
  Repair<P> repair_;
};

}  // namespace ifvs
