// Estimates a block's prices by projected gradient descent on a smoothed dual, in passes that need no heap.
//
// The dual asks for potentials that never fall, and that minimise
//
//     sum over arcs of max(0, weight - price)  +  sum over cliques of room * price
//
// Smoothing rounds off the kink, so that an arc within a *band* around its price is kept by a fraction. A clique's
// *error* is then its fractional load less its room. Each round takes two steps, which both vanish at the optimum:
//
//   - each node moves against the change in the error across it, which settles the detail;
//   - each price grows in proportion to its clique's error, which settles what varies slowly along the timeline.
//
// Both are divided by the curvature there, so they suit any scale of weights and any depth. Pooling adjacent violators
// then makes the potentials rise again. The band narrows whenever the errors are small, until it holds about as many
// arcs as there are prices, as at a vertex of the dual. That takes about 20 rounds, and more where weights follow
// lengths.
//
// The result is only a guess, so rounding cannot make an answer wrong. It cannot make one differ between machines
// either: this uses only the four operations that IEEE 754 defines to the bit, in a fixed order, and the build forbids
// fusing them.
#pragma once

#include <algorithm>
#include <span>

#include "base/buffer.hpp"
#include "base/progress.hpp"
#include "network/network.hpp"

namespace ifvs {

class Gradient {
 public:
  // Each clique holds more arcs than its room, and the weights are whole. False if the band stays crowded however
  // narrow it is, as when many weights nearly tie; the estimate is then of little use.
  [[nodiscard]] bool estimate(std::span<const Arc> arcs, std::span<const double> weight, std::span<const Index> room,
                              Meter& meter);

  // Frees what only the rounds need.
  void release() {
    slope_ = {};
    previous_ = {};
    sums_ = {};
    pools_ = {};
  }

  // Of each node. They never fall.
  [[nodiscard]] std::span<const double> potentials() const { return potential_.span(); }

  // How far from its price an arc of this weight may be and still lie in the last band.
  [[nodiscard]] double half_band(double weight) const { return width_ * std::max(weight, typical_weight_); }

 private:
  // What the arcs that meet at a node add up to.
  struct Sums {
    double load;            // leaving less arriving
    double crossing;        // the same for the curvature of those in the band, times their prices
    double curvature;       // of those in the band
    double full_curvature;  // of all, as if they were in a band of width 1
  };

  // Nodes that share a potential.
  struct Pool {
    double moment;
    double mass;
    Index end;
  };

  struct Outcome {
    Index prices;
    bool is_settled;  // so the band may narrow
  };

  void start(std::span<const Arc> arcs, std::span<const double> weight, Index cliques);
  Index measure(std::span<const Arc> arcs, std::span<const double> weight);
  Outcome step(std::span<const Index> room, double share_in_band);

  double typical_weight_ = 1;
  double width_ = 0;      // half the band's, relative to an arc's weight
  Buffer<double> slope_;  // of each arc: one over its weight, or over the typical weight if that is more
  Buffer<double> potential_;
  Buffer<double> previous_;
  Buffer<Sums> sums_;
  Buffer<Pool> pools_;
};

}  // namespace ifvs
