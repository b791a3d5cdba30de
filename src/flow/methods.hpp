// Runs the method that was chosen for a block, in one piece and on one thread. It owns the methods' scratch space, so
// that a tiny block costs no allocation.
#pragma once

#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/choose_method.hpp"
#include "flow/from_estimate.hpp"
#include "flow/greedy.hpp"
#include "flow/levelled_block.hpp"
#include "flow/longest_path.hpp"
#include "flow/one_clique.hpp"
#include "flow/sampling.hpp"
#include "flow/shortest_paths.hpp"
#include "flow/two_pass.hpp"

namespace ifvs {

template <class W>
class Methods {
 public:
  // Any but windows. For an estimate or levelling, W must suit the block: see suits_repair().
  void run(const MethodChoice& choice, const Block<W>& block, Meter& meter);

 private:
  Greedy greedy_;
  OneClique<W> one_clique_;
  LongestPath<W> longest_path_;
  TwoPass<W> two_pass_;
  ShortestPaths<W> shortest_paths_;
  LevelledBlock<W> levelled_;
  FromEstimate<W> from_estimate_;
  Sampling<W> sampling_;
};

}  // namespace ifvs
