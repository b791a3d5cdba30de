// The flow network of a stretch, split into blocks that can be solved independently.
//
// A point with at most k intervals constrains nothing, and neither does a clique inside a larger one, so only the
// overloaded maximal cliques are kept. A node stands between each and the next, and an interval is an arc across the
// cliques that it lies in. For k = 2:
//
//     a ------------                          clique   0     1
//     b   ----          e -----               node   0 --- 1 --- 2     idle arcs
//     c    ---------    f  ---                       0 --------> 2     a, c
//     d         ---                                  0 --> 1           b
//          ^^^  ^^^ overloaded                             1 --> 2     d
//
// That is one block; e and f lie in no overloaded clique and are kept outright.
//
// From here on there is no cap, but a room for each clique: how many of its arcs may be kept. Pinned intervals are no
// arcs, and take their lanes out of the rooms. For a cover the arcs that fit are those that go, so a room is the
// overlap less the floor. O(n) time.
#pragma once

#include <span>
#include <vector>

#include "base/buffer.hpp"
#include "base/index.hpp"
#include "model/limits.hpp"
#include "network/timeline.hpp"

namespace ifvs {

// Consecutive cliques, and the arcs across them, with nodes counted from the block's first.
struct BlockRange {
  Index first_arc = 0;
  Index arcs = 0;
  Index first_clique = 0;
  Index cliques = 0;
};

class Network {
 public:
  // Replaces the network, reusing its memory.
  void build(const Timeline& timeline, Stretch stretch, const Limits& limits);

  // Puts the arcs of each tail in a random order, which is the order in which methods break ties.
  void shuffle(std::uint64_t seed);

  [[nodiscard]] std::span<const BlockRange> blocks() const { return blocks_; }

  // Ordered by their tails.
  [[nodiscard]] std::span<const Arc> arcs() const { return arcs_.span(); }

  // For each clique: fewer than it has arcs.
  [[nodiscard]] std::span<const Index> room() const { return room_.span(); }

  // The position in the timeline of each arc's interval, and a point that lies in each clique.
  [[nodiscard]] std::span<const Index> arc_positions() const { return arc_positions_.span(); }
  [[nodiscard]] std::span<const Index> clique_points() const { return clique_points_.span(); }

  [[nodiscard]] Index peak_overlap() const { return peak_overlap_; }

  // How many more lanes would keep everything.
  [[nodiscard]] Index worst_overload() const { return worst_overload_; }

 private:
  // points_of(p) is the run of points that the stretch's interval p covers, counted from the stretch's first.
  void find_maximal_cliques(std::span<const Index> reach, Index first, Index cap);
  template <class PointsOf>
  void find_binding_cliques(Stretch stretch, Index first_point, std::span<const bool> pinned, bool are_floors,
                            const PointsOf& points_of);
  template <class PointsOf>
  void make_arcs(Stretch stretch, const PointsOf& points_of);

  Buffer<Index> node_at_;  // how many cliques lie before each point
  Buffer<Index> point_room_;
  Buffer<Index> point_load_;
  Buffer<Arc> arcs_;
  Buffer<Index> arc_positions_;
  Buffer<Index> clique_points_;
  Buffer<Index> room_;
  std::vector<BlockRange> blocks_;
  Index peak_overlap_ = 0;
  Index worst_overload_ = 0;
};

// Lists the cliques that constrain something which no other does. If clique j has less room than clique i by at least
// the number of arcs that lie in i but not in j, whatever fits in j fits in i. The arcs are ordered by tail. The list
// stays the same if every room grows by the same amount. O(n) time.
void drop_implied_cliques(std::span<const Arc> arcs, std::span<const Index> room, Buffer<Index>& scratch,
                          Buffer<Index>& binding);

// How many of the arcs lie in each clique. `load` has one more entry, for the sink.
void count_load(std::span<const Arc> arcs, std::span<Index> load);

}  // namespace ifvs
