// Lower bounds that need no linear program, for pieces of any size.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/deadline.hpp"
#include "fvs/piece.hpp"

namespace ifvs::fvs {

struct DegreeBound {
  Sum bound = 0;
  double multiplier = 0;  // that gives it, on the whole graph as a dense subgraph
};

// For a connected undirected graph. Removing a vertex lowers the number of independent cycles, m - n + 1, by its degree
// less one at most. This is the cheapest way to bring that to 0, if a vertex could go in part.
[[nodiscard]] DegreeBound bound_by_degrees(const Piece& graph);

// Takes short cycles greedily, and charges each the weight that its lightest vertex has left.
class CyclePacker {
 public:
  // If `packed` is given, each cycle is added to it with its charge.
  explicit CyclePacker(const Piece& graph, std::vector<Multiplier>* packed = nullptr)
      : graph_(graph), packed_(packed), left_(graph.weight), reached_(graph.size()) {}

  // Goes on for about so many steps, and returns the bound so far.
  Sum pack(std::uint64_t steps, const Deadline& deadline);

  [[nodiscard]] bool is_done() const { return most_edges_ > 4 * graph_.out.total() + 16; }

 private:
  struct Reached {
    std::size_t search = 0;
    Vertex previous = no_index;
    Vertex branch = no_index;  // the first on its path after the source
  };

  // By breadth-first search, which uses up `edges_left_`. They return what they charged.
  Sum pack_undirected(Vertex source);
  Sum pack_directed(Vertex source);
  Sum charge(Vertex source, Vertex tail, Vertex head);

  const Piece& graph_;
  std::vector<Multiplier>* packed_;
  std::vector<Sum> left_;
  Sum bound_ = 0;

  // Each pass tries every vertex as the source, and lets a search look at more edges than the pass before.
  std::size_t most_edges_ = 16;
  Vertex next_source_ = 0;
  std::size_t found_ = 0;

  std::size_t search_ = 0;
  std::size_t edges_left_ = 0;
  std::vector<Reached> reached_;
  std::array<std::vector<Vertex>, 2> queues_;
};

}  // namespace ifvs::fvs
