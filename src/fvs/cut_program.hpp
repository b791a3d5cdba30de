// The linear relaxation of a piece, under the cuts that have been found and are still of use.
//
// HiGHS gives a multiplier for each cut. Any multipliers that are not negative prove a bound, which is worked out here
// in whole numbers, so nothing rests on HiGHS's tolerances.
#pragma once

#include <cstdint>
#include <vector>

#include "fvs/cuts.hpp"
#include "fvs/piece.hpp"
#include "lp/linear_program.hpp"

namespace ifvs::fvs {

enum class Fate : std::uint8_t { open, removed, kept };

class CutProgram {
 public:
  explicit CutProgram(const Piece& graph);

  void set_fates(const std::vector<Fate>& fates);

  // Returns how many were new.
  std::size_t add(std::vector<Cut> cuts);

  // It may stop early once the bound reaches `enough`. Returns the work, in about the annealer's units.
  std::uint64_t solve(Sum enough, const Deadline& deadline);

  [[nodiscard]] std::span<const Cut> cuts() const { return cuts_; }

  // These are of the last solve.
  [[nodiscard]] Fractions x() const { return x_; }
  [[nodiscard]] double value() const { return static_cast<double>(bound_) / scale_; }
  [[nodiscard]] Sum bound() const { return round_up(bound_); }

  // What each answer that is lighter than `weight` must do with an open vertex: reduced-cost fixing.
  [[nodiscard]] Fate fate_to_beat(Sum weight, Vertex v) const;

 private:
  void find_bound(std::span<const double> dual);
  void drop_idle_cuts();
  [[nodiscard]] Sum round_up(Sum scaled) const;

  const Piece& graph_;
  int shift_;  // bounds are in weights times 2^shift_, which may be negative
  double scale_;
  double unit_;  // of HiGHS's costs
  LinearProgram program_;
  std::vector<Fate> fates_;
  std::vector<Cut> cuts_;
  std::vector<int> idle_;  // for how many solves each has been slack
  std::vector<double> x_;
  std::vector<Sum> reduced_cost_;
  Sum bound_ = 0;
};

}  // namespace ifvs::fvs
