// A piece, as a problem for branch and cut.
#pragma once

#include "fvs/piece.hpp"
#include "lp/problem.hpp"

namespace ifvs::fvs {

class PieceProblem : public lp::Problem {
 public:
  explicit PieceProblem(const Piece& graph) : graph_(graph) {}

  [[nodiscard]] std::span<const Sum> weights() const override { return graph_.weight; }
  [[nodiscard]] bool is_feasible(const Removal& removed) const override;
  [[nodiscard]] Removal round(lp::Fractions x, const Deadline& deadline) const override;
  [[nodiscard]] std::vector<lp::Cut> find_cuts(const lp::CutProgram& program, Effort effort,
                                               const Deadline& deadline) override;
  [[nodiscard]] std::vector<double> rate_branches(lp::Fractions x,
                                                  std::span<const lp::Decision> decisions) const override;

 private:
  const Piece& graph_;
  std::uint64_t rounds_of_cuts_ = 0;
};

}  // namespace ifvs::fvs
