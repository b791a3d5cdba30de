// Chooses the method for a block of unequal weights that is solved in one piece, on one thread.
#pragma once

#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/from_estimate.hpp"
#include "flow/levelled_block.hpp"
#include "flow/longest_path.hpp"
#include "flow/sampling.hpp"
#include "flow/shortest_paths.hpp"
#include "flow/two_pass.hpp"

namespace ifvs {

// P must suit the block: see suits_repair().
template <class P>
class WindowSolver {
 public:
  void solve(const Block<P>& block, Meter& meter);

 private:
  void solve_regular(const Block<P>& block, Index overload, Meter& meter);

  LongestPath<P> longest_path_;
  TwoPass<P> two_pass_;
  ShortestPaths<P> shortest_paths_;
  LevelledBlock<P> levelled_;
  FromEstimate<P> from_estimate_;
  Sampling<P> sampling_;
  Buffer<Index> load_;
};

}  // namespace ifvs
