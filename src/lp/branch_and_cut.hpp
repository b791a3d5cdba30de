// Exact branch and cut, depth first. It can be stopped and taken up again.
//
// Floating point chooses the cuts, the branches and the roundings to try. A subtree is dropped, and an element fixed,
// only by a bound that CutProgram has worked out in whole numbers.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/deadline.hpp"
#include "lp/cut_program.hpp"
#include "lp/incumbent.hpp"
#include "lp/problem.hpp"
#include "lp/pseudocosts.hpp"
#include "lp/weight_levels.hpp"

namespace ifvs::lp {

// HiGHS if it is there, unless the problem is so small that starting it would take longer than the search.
[[nodiscard]] CutProgram::Proposer choose_proposer(std::size_t elements);

class BranchAndCut {
 public:
  BranchAndCut(Problem& problem, Incumbent& best, CutProgram::Proposer proposer);

  // Goes on until the incumbent is proved, or so many more steps are done. Answers that weigh `enough` or more are of
  // no interest, so it also ends once the bound gets there. That may fall from run to run, but not rise.
  void run(std::uint64_t steps, const Deadline& deadline, Sum enough = max_total_weight);

 private:
  // The last decision, and what the relaxation was before it.
  struct Branch {
    Index element;
    double x;
    double value;
  };

  struct Node {
    std::vector<Decision> decisions;
    Sum bound = 0;
    std::optional<Branch> branch = std::nullopt;
  };

  // All private weights and bounds are the narrow ones of `levels_`.
  [[nodiscard]] Sum cutoff() const { return levels_.to_narrow(std::min(best_.weight(), enough_)); }
  void tell_bound(Sum bound) { best_.raise_bound(levels_.to_given(std::min(bound, cutoff()))); }

  // False if the work or the time ran out first.
  bool tighten(Node& node, const Deadline& deadline);
  bool prepare(Node& node);
  std::size_t fix_by_reduced_costs(Node& node) const;
  [[nodiscard]] bool has_stalled() const;
  void dive(std::vector<Decision> decisions, std::vector<double> x, const Deadline& deadline);
  void branch(Node node, const Deadline& deadline);
  [[nodiscard]] std::optional<Index> choose_element(Node& node, Fractions x, const Deadline& deadline);
  [[nodiscard]] std::optional<Index> choose_by_trials(Node& node, Fractions x, const Deadline& deadline);
  [[nodiscard]] std::vector<std::pair<double, Index>> rank_for_branching(const Node& node, Fractions x) const;

  Problem& problem_;
  Incumbent& best_;
  WeightLevels levels_;
  CutProgram program_;
  Pseudocosts pseudocosts_;
  std::vector<Node> open_;
  Problem::Effort effort_ = Problem::Effort::first;
  std::vector<double> values_;  // of the node in hand, after each round of cuts
  Sum enough_ = max_total_weight;
  std::int64_t steps_left_ = 0;  // a run that does more than it was given makes the next one shorter
  std::uint64_t run_begin_ = 0;
  std::uint64_t dives_ = 0;
  std::int64_t steps_until_dive_ = 0;
};

}  // namespace ifvs::lp
