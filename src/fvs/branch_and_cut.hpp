// Branch and cut, depth first. It can be stopped and taken up again. It needs LinearProgram::is_available().
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/cut_program.hpp"
#include "fvs/incumbent.hpp"

namespace ifvs::fvs {

class BranchAndCut {
 public:
  BranchAndCut(const Piece& graph, Incumbent& best);

  // Goes on until the incumbent is proved, or so much more work is done.
  void run(std::uint64_t work, const Deadline& deadline);

 private:
  struct Node {
    std::vector<Fate> fates;
    Sum bound = 0;
  };

  // False if the work or the time ran out first.
  bool tighten(Node& node, const Deadline& deadline);
  [[nodiscard]] bool has_stalled() const;
  std::size_t add_cuts(const Deadline& deadline);
  void round();
  void branch(Node node);
  [[nodiscard]] std::optional<Vertex> choose_vertex(const Node& node) const;

  const Piece& graph_;
  Incumbent& best_;
  CutProgram program_;
  std::vector<Node> open_;
  bool is_at_root_ = true;
  bool by_density_alone_;       // at first: where those cuts suffice, cycles would only swell the program
  std::vector<double> values_;  // of the node in hand, after each round of cuts
  std::uint64_t solves_ = 0;
  std::int64_t work_left_ = 0;
};

}  // namespace ifvs::fvs
