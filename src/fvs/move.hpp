// What the annealer asks of either kind of moves, and what they answer.
#pragma once

#include <cstdint>
#include <vector>

#include "fvs/piece.hpp"

namespace ifvs::fvs {

struct Move {
  Vertex entering = 0;
  std::uint64_t random = 0;
  double allowance = 0;  // the move is off once it evicts more weight than this
  std::vector<Vertex> evicted;
  std::uint64_t work = 0;  // of all moves so far

  // Is the move still on?
  bool evict(Vertex v, double weight) {
    evicted.push_back(v);
    return (allowance -= weight) >= 0;
  }
};

}  // namespace ifvs::fvs
