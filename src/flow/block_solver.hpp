// Chooses the method for each block. It owns the methods' scratch space, so that a tiny block costs no allocation.
//
// Where optima tie, methods differ in which they find. The choice therefore looks at nothing but the block, not even at
// W, so that a block has the same answer whether it is solved alone or as part of any larger input.
#pragma once

#include <cstddef>

#include "base/progress.hpp"
#include "flow/block.hpp"
#include "flow/greedy.hpp"
#include "flow/longest_path.hpp"
#include "flow/one_clique.hpp"
#include "flow/shortest_paths.hpp"
#include "flow/two_pass.hpp"
#include "flow/windows.hpp"

namespace ifvs {

template <class W>
class BlockSolver {
 public:
  void solve(const Block<W>& block, Meter& meter, std::size_t threads = 1);

 private:
  template <class P>
  struct InWidth {
    Windows<P> windows;
    Buffer<P> weight;  // if P is not W
    Buffer<P> price;

    void solve(const Block<W>& block, std::size_t threads, Meter& meter);
  };

  void solve_many_lanes(const Block<W>& block, std::size_t threads, Meter& meter);

  Greedy greedy_;
  OneClique<W> one_clique_;
  LongestPath<W> longest_path_;
  TwoPass<W> two_pass_;
  InWidth<Weight> narrow_;
  InWidth<Sum> wide_;
  ShortestPaths<W> shortest_paths_;
  Buffer<Index> load_;
};

}  // namespace ifvs
