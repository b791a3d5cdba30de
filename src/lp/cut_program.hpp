// The linear relaxation of a problem, under the cuts that have been found and are still of use.
//
// HiGHS, or else dual ascent, proposes a multiplier for each cut. Any multipliers that are not negative prove a bound,
// which is worked out here in whole numbers, so nothing rests on a tolerance:
//
//     weight removed  >=  sum of multiplier * at_least  +  sum of the reduced costs of the removed elements
//
// where an element's reduced cost is its weight, less the multipliers times its coefficients.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <vector>

#include "lp/cut.hpp"
#include "lp/dual_ascent.hpp"
#include "lp/linear_program.hpp"

namespace ifvs::lp {

class CutProgram {
 public:
  enum class Proposer : bool { dual_ascent, highs };  // the second needs LinearProgram::is_available()

  // The constraints are cuts that are never dropped. Pins are settled from the start.
  CutProgram(std::span<const Sum> weights, std::vector<Cut> constraints, Proposer proposer);

  void set_decisions(const std::vector<Decision>& decisions);

  // Takes these decisions as final, and the decided elements out of all cuts, also of those that come later.
  void settle(const std::vector<Decision>& decisions);
  [[nodiscard]] const std::vector<Decision>& settled() const { return settled_; }

  // Would that make the program much smaller, or its costs much finer?
  [[nodiscard]] bool gains_by_settling(const std::vector<Decision>& decisions) const;

  // Removes each open element without which some cut could not be met.
  void propagate(std::vector<Decision>& decisions) const;

  // Returns how many it took. Of very many it takes the deepest, as HiGHS cannot be stopped while it loads them.
  std::size_t add(std::vector<Cut> cuts);
  void drop_slack_cuts() { drop_cuts_idle_for(0, 0); }

  // It may stop early once the bound reaches `enough`. It counts its work on the deadline.
  void solve(Sum enough, const Deadline& deadline, int most_iterations = std::numeric_limits<int>::max());

  // The constraints come first.
  [[nodiscard]] std::span<const Cut> cuts() const { return cuts_; }

  // These are of the last solve.
  [[nodiscard]] Fractions x() const { return x_; }
  [[nodiscard]] std::span<const double> multipliers() const { return multipliers_; }
  [[nodiscard]] double value() const;
  [[nodiscard]] Sum bound() const { return round_up(bound_); }

  // What each answer that is lighter than `weight` must do with an open element: reduced-cost fixing.
  [[nodiscard]] Decision decision_to_beat(Sum weight, Index element) const;

 private:
  struct Row {
    double scale;  // HiGHS has the cut times this
    double size;   // the sum of its coefficients
    int idle = 0;  // for how many solves it has been slack
  };

  [[nodiscard]] double unit_for(const std::vector<Decision>& decisions) const;
  void start_program(Proposer proposer);
  void simplify(Cut& cut) const;
  void append(std::vector<Cut> cuts);
  void drop_cuts_idle_for(int if_short, int if_long);
  void find_bound();
  [[nodiscard]] Sum round_up(Sum scaled) const;

  std::vector<Sum> weights_;  // 0 for pins
  int shift_ = 0;             // bounds are in weights times 2^shift_, which may be negative
  double unit_ = 1;           // of the costs
  Sum uncosted_ = 0;          // the weight of the removed elements that were settled before the costs were set
  std::vector<double> costs_;
  std::optional<LinearProgram> program_;
  std::vector<Decision> decisions_;
  std::vector<Decision> settled_;

  std::vector<Cut> cuts_;
  std::vector<Row> rows_;
  std::size_t constraints_;
  std::size_t terms_ = 0;

  std::vector<double> x_;
  std::vector<double> multipliers_;
  std::vector<Sum> reduced_cost_;
  Sum bound_ = 0;
};

}  // namespace ifvs::lp
