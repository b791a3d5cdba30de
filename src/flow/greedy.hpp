// Equal weights, any cap: sweep, and wherever too many arcs overlap, remove the one that ends last.
//
// Prices come from a sweep back, which prices a clique when an arc removed there ends short of the last priced clique.
// Everything that outlived that removal ends no later, so none of it reaches the last price, and none was removed
// afterwards (that clique would have been priced instead). So priced cliques are full, kept arcs lie in at most one,
// and removed arcs in at least one. O(n log_64 n) time.
#pragma once

#include <span>
#include <vector>

#include "base/bit_tree.hpp"
#include "base/buffer.hpp"
#include "flow/block.hpp"

namespace ifvs {

class Greedy {
 public:
  template <class W>
  void solve(const Block<W>& block);

  // After any method: puts back as many removed arcs of weight zero as fit. They lie in no priced clique, as those are
  // full, so the prices stay valid.
  template <class W>
  void restore_weightless(const Block<W>& block);

  // Keeps as many arcs as possible with at most room[c] in each clique c.
  void keep_most(std::span<const Arc> arcs, std::span<const Index> room, std::span<bool> kept);

 private:
  // Some arc must leave every node but the sink.
  void keep_most(std::span<const Arc> arcs, Index cliques, Index cap, std::span<bool> kept);

  void start_sweep(Index cliques, std::span<bool> kept);
  void push(Index arc, Index head);
  Index pop(Index head);

  // The arcs kept so far, in a stack for each head, and the heads whose stack is not empty.
  struct Stack {
    Index top = no_index;
    Index size = 0;
  };
  Buffer<Stack> ending_at_;
  Buffer<Index> below_;
  BitTree heads_;

  Buffer<Index> nearest_removed_head_;  // among the arcs removed at each clique

  std::vector<Arc> candidates_;
  Buffer<bool> restored_;
  Buffer<Index> room_;
};

}  // namespace ifvs
