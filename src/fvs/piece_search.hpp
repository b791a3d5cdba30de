// The search for one piece, in rounds. Each gives three methods twice the work of the round before: annealing for a
// good answer, dynamic programming in case the piece is narrow, and branch and cut to raise the bound.
//
// Work is counted, not timed. So but for the deadline, what a round does depends on the piece alone.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "base/deadline.hpp"
#include "fvs/elimination.hpp"
#include "fvs/piece_problem.hpp"
#include "fvs/pin_order.hpp"
#include "fvs/quick_bounds.hpp"
#include "lp/branch_and_cut.hpp"
#include "lp/incumbent.hpp"

namespace ifvs::fvs {

class PieceSearch {
 public:
  // It has a greedy answer from the start. The piece must outlive it.
  PieceSearch(const Piece& graph, SearchMonitor& monitor);

  void step(const Deadline& deadline);

  [[nodiscard]] std::size_t size() const { return graph_.out.total(); }
  [[nodiscard]] bool is_done() const { return best_.is_proved(); }
  [[nodiscard]] const lp::Incumbent& best() const { return best_; }

 private:
  void improve(std::uint64_t work, const Deadline& deadline);
  void try_decomposition(std::uint64_t work, const Deadline& deadline);

  const Piece& graph_;
  std::optional<PinOrder> pin_order_;  // if the piece is subdivided
  PieceProblem problem_;
  lp::Incumbent best_;
  int round_ = 0;
  std::optional<Elimination> elimination_;  // the best so far
  std::unique_ptr<CyclePacker> packer_;     // in place of branch and cut, if the piece is too large
  std::unique_ptr<lp::BranchAndCut> branch_and_cut_;
};

}  // namespace ifvs::fvs
